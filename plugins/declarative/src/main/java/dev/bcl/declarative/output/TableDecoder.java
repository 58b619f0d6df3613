package dev.bcl.declarative.output;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Lines;
import dev.bcl.api.format.Source;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.document.Regex;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Splits lines into cells. The last column takes the rest of its line, and may be missing. */
record TableDecoder(List<String> columns, Regex separator, boolean padded, LineFilter filter)
    implements Decoder {
  static TableDecoder of(Node node, LineFilter filter) {
    return new TableDecoder(
        node.words("columns"),
        Regex.of(node.text("separator", "\\s+"), node),
        !node.has("separator"),
        filter);
  }

  @Override
  public Values decode(Source source) throws IOException {
    Lines lines = source.lines();
    List<String> names = columns.isEmpty() ? header(lines) : columns;
    return () -> {
      String line = filter.nextFilled(lines);
      if (line == null) {
        return null;
      }
      List<String> cells = cells(line, names.size());
      if (cells.size() < names.size() - 1) {
        throw lines.error("expected " + names.size() + " cells, but found " + cells.size());
      }
      Row.Builder row = Row.builder();
      for (int i = 0; i < names.size(); i++) {
        row.put(names.get(i), i < cells.size() ? cells.get(i).strip() : null);
      }
      return row.build();
    };
  }

  private List<String> header(Lines lines) throws IOException {
    String line = filter.nextFilled(lines);
    List<String> names =
        line == null
            ? List.of()
            : cells(line, Integer.MAX_VALUE).stream().map(Field::nameFor).toList();
    if (Set.copyOf(names).size() < names.size()) {
      throw lines.error("two columns have one name, so the binding must list its columns");
    }
    return names;
  }

  private List<String> cells(String line, int most) {
    return separator.split(padded ? line.strip() : line, most);
  }
}

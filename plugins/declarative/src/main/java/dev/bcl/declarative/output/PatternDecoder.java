package dev.bcl.declarative.output;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Lines;
import dev.bcl.api.format.Source;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.document.Regex;
import java.util.List;

/** Makes a row of each line, from the named groups of the first pattern that it matches. */
record PatternDecoder(List<Regex> patterns, List<String> fields, LineFilter filter)
    implements Decoder {
  static PatternDecoder of(Node node, LineFilter filter) {
    List<Regex> patterns = Regex.all(node);
    List<String> fields =
        patterns.stream().flatMap(pattern -> pattern.groups().stream()).distinct().toList();
    if (fields.isEmpty()) {
      throw node.error("the pattern names no field").help("write a field as (?<name>...)");
    }
    return new PatternDecoder(patterns, fields, filter);
  }

  @Override
  public Values decode(Source source) {
    Lines lines = source.lines();
    return () -> {
      String line = filter.nextFilled(lines);
      if (line == null) {
        return null;
      }
      Row found =
          patterns.stream()
              .flatMap(pattern -> pattern.fields(line).stream())
              .findFirst()
              .orElseThrow(() -> lines.error("does not match the binding's pattern"));
      Row.Builder row = Row.builder();
      fields.forEach(name -> row.put(name, found.get(name)));
      return row.build();
    };
  }
}

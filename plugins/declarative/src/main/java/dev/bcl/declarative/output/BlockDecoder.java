package dev.bcl.declarative.output;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Lines;
import dev.bcl.api.format.Source;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.document.Regex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads records that are written as lines of keys and values.
 *
 * @param listed the keys that may repeat within a record
 */
record BlockDecoder(
    Regex separator,
    Optional<Regex> start,
    Optional<Regex> section,
    Optional<Regex> continuation,
    Set<String> listed,
    LineFilter filter)
    implements Decoder {
  static BlockDecoder of(Node node, Set<String> listed, LineFilter filter) {
    return new BlockDecoder(
        Regex.of(node.text("separator", "[:=]"), node),
        Regex.optional(node.get("start")),
        Regex.optional(node.get("section")),
        Regex.optional(node.get("continuation")),
        listed,
        filter);
  }

  @Override
  public Values decode(Source source) {
    return new Records(source.lines());
  }

  private final class Records implements Values {
    private final Lines lines;
    private final Map<String, List<String>> open = new LinkedHashMap<>();
    private Row heading = Row.builder().build();
    private String lastKey = "";

    Records(Lines lines) {
      this.lines = lines;
    }

    @Override
    public @Nullable Value next() throws IOException {
      for (String line = filter.next(lines); line != null; line = filter.next(lines)) {
        Row finished = take(line);
        if (finished != null) {
          return finished;
        }
      }
      return finish();
    }

    /** Takes a line in, and gives the record that it ends. */
    private @Nullable Row take(String line) {
      if (line.isBlank()) {
        return start.isPresent() ? null : finish();
      }
      Optional<Row> title = section.flatMap(pattern -> pattern.fields(line));
      if (title.isPresent()) {
        Row finished = finish();
        heading = title.get();
        return finished;
      }
      Optional<Row> first = start.flatMap(pattern -> pattern.fields(line));
      if (first.isPresent()) {
        Row finished = finish();
        first.get().names().forEach(name -> add(name, first.get().text(name)));
        if (first.get().size() == 0) {
          takePair(line);
        }
        return finished;
      }
      List<String> above = open.get(lastKey);
      if (above == null || continuation.filter(pattern -> pattern.isIn(line)).isEmpty()) {
        return takePair(line);
      }
      above.add(line.strip());
      return null;
    }

    private @Nullable Row takePair(String line) {
      List<String> pair = separator.split(line.strip(), 2);
      if (pair.size() < 2) {
        throw lines.error("expected a key and a value");
      }
      String key = Field.nameFor(pair.get(0));
      Row finished = null;
      if (open.containsKey(key) && !listed.contains(key)) {
        if (start.isPresent()) {
          throw lines.error("the key is repeated, but its field is no list");
        }
        finished = finish();
      }
      add(key, pair.get(1).strip());
      return finished;
    }

    private void add(String key, String value) {
      List<String> values = open.computeIfAbsent(key, name -> new ArrayList<>());
      if (!value.isEmpty()) {
        values.add(value);
      }
      lastKey = key;
    }

    private @Nullable Row finish() {
      if (open.isEmpty()) {
        return null;
      }
      Row.Builder row = heading.toBuilder();
      open.forEach(
          (key, values) -> row.put(key, listed.contains(key) ? values : String.join("\n", values)));
      open.clear();
      return row.build();
    }
  }
}

package dev.bcl.config.system;

import dev.bcl.api.BclException;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.config.syntax.Spelling;
import dev.bcl.config.syntax.json.JsonFormat;
import dev.bcl.config.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a value as GVariant text of a given type. gsettings knows the type, so no annotation is
 * needed.
 */
final class VariantWriter {
  private VariantWriter() {}

  static String write(String type, Value value) {
    return switch (type.charAt(0)) {
      case 's', 'o', 'g' ->
          Spelling.doubleQuoted(require(!Trees.isContainer(value), "text", value).text());
      case 'b' -> require(value instanceof Value.Bool, "true or false", value).text();
      case 'd' -> require(value instanceof Value.Numeric, "a number", value).text();
      case 'm' ->
          value instanceof Value.Null ? "nothing" : "just " + write(type.substring(1), value);
      case 'a' -> array(type.substring(1), value);
      case '(' -> tuple(members(type), value);
      case 'v' ->
          throw BclException.failure("this key holds variants, whose own types would be lost")
              .help("set it with gsettings");
      default ->
          require(
                  value instanceof Value.Numeric && value.text().matches("-?[0-9]+"),
                  "a whole number",
                  value)
              .text();
    };
  }

  private static String array(String itemType, Value value) {
    if (itemType.equals("y") && value instanceof Value.Text) {
      return "b" + Spelling.doubleQuoted(value.text());
    }
    boolean dictionary = itemType.startsWith("{");
    require(
        dictionary
            ? value instanceof Row || value.equals(Value.of(List.of()))
            : value instanceof Value.Items,
        dictionary ? "a record" : "a list",
        value);
    StringJoiner entries =
        dictionary ? new StringJoiner(", ", "{", "}") : new StringJoiner(", ", "[", "]");
    Trees.children(value)
        .forEach(
            (step, child) ->
                entries.add(
                    step instanceof FieldPath.Key key
                        ? ("sog".contains(members(itemType).get(0))
                                ? Spelling.doubleQuoted(key.name())
                                : key.name())
                            + ": "
                            + write(members(itemType).get(1), child)
                        : write(itemType, child)));
    return entries.toString();
  }

  private static String tuple(List<String> types, Value value) {
    List<Value> items = List.copyOf(Trees.children(value).values());
    require(
        value instanceof Value.Items && items.size() == types.size(),
        "a list of " + types.size(),
        value);
    return IntStream.range(0, items.size())
        .mapToObj(i -> write(types.get(i), items.get(i)))
        .collect(Collectors.joining(", ", "(", items.size() == 1 ? ",)" : ")"));
  }

  /** The types between the brackets of a tuple or a dictionary entry. */
  private static List<String> members(String type) {
    List<String> members = new ArrayList<>();
    int start = 1;
    int depth = 0;
    for (int at = 1; at < type.length() - 1; at++) {
      char next = type.charAt(at);
      depth += "({".indexOf(next) >= 0 ? 1 : ")}".indexOf(next) >= 0 ? -1 : 0;
      if (depth == 0 && next != 'a' && next != 'm') {
        members.add(type.substring(start, at + 1));
        start = at + 1;
      }
    }
    return members;
  }

  private static Value require(boolean fits, String wanted, Value value) {
    if (!fits) {
      throw BclException.failure(
          "the schema wants " + wanted + " here, but was given " + JsonFormat.inline(value));
    }
    return value;
  }
}

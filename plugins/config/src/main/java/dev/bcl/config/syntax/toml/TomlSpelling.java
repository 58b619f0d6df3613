package dev.bcl.config.syntax.toml;

import dev.bcl.api.BclException;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Value;
import dev.bcl.config.syntax.Spelling;
import java.util.List;
import java.util.stream.Collectors;

/** Writes TOML's keys and values. */
final class TomlSpelling {
  private TomlSpelling() {}

  static String key(String name) {
    return name.matches("[A-Za-z0-9_-]+") ? name : Spelling.doubleQuoted(name);
  }

  /** A dotted key or a heading, in which item numbers are not written. */
  static String key(FieldPath path) {
    return path.segments().stream()
        .filter(FieldPath.Key.class::isInstance)
        .map(step -> key(((FieldPath.Key) step).name()))
        .collect(Collectors.joining("."));
  }

  static String plain(Value value) {
    return Spelling.inline(value, name -> key(name) + " = ", TomlSpelling::scalar, " ");
  }

  /** A new value in the quotes of its neighbour. */
  static String beside(String neighbour, Value value) {
    return neighbour.startsWith("'") && fitsLiteral(value)
        ? "'" + value.text() + "'"
        : plain(value);
  }

  /** Spellings of a value, the one most like the old spelling first. */
  static List<String> replacing(String old, Value value) {
    if (value instanceof Value.Numeric number) {
      boolean wasFloat = old.matches("[-+]?(inf|nan|[0-9_]+[.eE][-+0-9_eE]+)");
      return List.of(
          wasFloat && number.value() instanceof Long
              ? number.text() + ".0"
              : Spelling.numberLike(old, number));
    }
    if (value instanceof Value.Time && old.matches("[-0-9]{10} .*")) {
      return List.of(value.text().replace('T', ' '));
    }
    if (!(value instanceof Value.Text) || !(old.startsWith("'''") || old.startsWith("\"\"\""))) {
      return List.of(beside(old, value));
    }
    String quotes = old.substring(0, 3);
    String opening =
        old.startsWith("\n", 3) || old.startsWith("\r\n", 3) || value.text().startsWith("\n")
            ? "\n"
            : "";
    String body =
        old.startsWith("'")
            ? value.text()
            : value.text().replace("\\", "\\\\").replace(quotes, "\"\"\\\"");
    return List.of(quotes + opening + body + quotes, plain(value));
  }

  private static boolean fitsLiteral(Value value) {
    return value instanceof Value.Text
        && !value.text().contains("'")
        && Spelling.isVisible(value.text());
  }

  private static String scalar(Value value) {
    if (value instanceof Value.Null) {
      throw BclException.failure("TOML has no null")
          .help("remove the key with CONFIG UNSET, or put the word in quotes to make it text");
    }
    return value instanceof Value.Text ? Spelling.doubleQuoted(value.text()) : value.text();
  }
}

package dev.bcl.config.syntax;

import dev.bcl.api.value.Literals;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.config.tree.Trees;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Ways to write values that JSON, TOML and YAML share. */
public final class Spelling {
  private Spelling() {}

  /** Text in double quotes, with only the escapes that all three know. */
  public static String doubleQuoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c ->
                quoted.append(
                    switch (c) {
                      case '"' -> "\\\"";
                      case '\\' -> "\\\\";
                      case '\n' -> "\\n";
                      case '\r' -> "\\r";
                      case '\t' -> "\\t";
                      default -> isInvisible(c) ? "\\u%04x".formatted(c) : Character.toString(c);
                    }));
    return quoted.append('"').toString();
  }

  /** Whether text can stand on one line with no escape. */
  public static boolean isVisible(String text) {
    return text.codePoints().noneMatch(Spelling::isInvisible);
  }

  private static boolean isInvisible(int c) {
    return Character.isISOControl(c)
        || c == 0x2028
        || c == 0x2029
        || c == 0xfeff
        || c == 0xfffe
        || c == 0xffff
        || Character.getType(c) == Character.SURROGATE;
  }

  /** A value on one line. The function for keys also gives what follows a key. */
  public static String inline(
      Value value, UnaryOperator<String> key, Function<Value, String> scalar, String padding) {
    if (value instanceof Value.Items list) {
      return list.items().stream()
          .map(item -> inline(item, key, scalar, padding))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Row row) {
      StringJoiner fields =
          new StringJoiner(", ", "{" + padding, padding + "}").setEmptyValue("{}");
      IntStream.range(0, row.size())
          .forEach(
              i -> fields.add(key.apply(row.name(i)) + inline(row.value(i), key, scalar, padding)));
      return fields.toString();
    }
    return scalar.apply(value);
  }

  /** A whole number in the base of the one that it replaces. */
  public static String numberLike(String old, Value.Numeric number) {
    int base = old.startsWith("0x") ? 16 : old.startsWith("0o") ? 8 : old.startsWith("0b") ? 2 : 10;
    if (base == 10 || !(number.value() instanceof Long whole) || whole < 0) {
      return number.text();
    }
    String digits = Long.toString(whole, base);
    return old.substring(0, 2)
        + (old.matches(".*[A-F].*") ? digits.toUpperCase(Locale.ROOT) : digits);
  }

  /** Sizes and durations as their numbers, and times as text unless the format has them. */
  public static Value basic(Value value, boolean hasTimes) {
    return Trees.mapScalars(
        value,
        scalar -> {
          if (scalar instanceof Value.Size || scalar instanceof Value.Span) {
            return Literals.number(scalar.text()).orElseThrow();
          }
          return scalar instanceof Value.Time && !hasTimes ? Value.of(scalar.text()) : scalar;
        });
  }
}

package dev.bcl.pipeline.documents;

import dev.bcl.api.value.Literals;
import dev.bcl.api.value.Value;
import java.math.BigInteger;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * YAML's core schema, except that digits after a leading zero stay text unless they are tagged as a
 * number.
 */
final class YamlSchema {
  static final String CORE = "tag:yaml.org,2002:";
  private static final Set<String> TYPED =
      Set.of(CORE + "int", CORE + "float", CORE + "bool", CORE + "null");
  private static final Pattern LEADING_ZERO = Pattern.compile("[-+]?0[0-9]");
  private static final Pattern OTHER_BASE = Pattern.compile("0x[0-9a-fA-F]{1,500}|0o[0-7]{1,500}");
  private static final Pattern BARE_POINT = Pattern.compile("(?<=[0-9])\\.(?=[eE]|$)");

  private YamlSchema() {}

  static Value value(String text, boolean plain, String tag) {
    boolean typed = tag.isEmpty() ? plain && !hasLeadingZero(text) : TYPED.contains(tag);
    return typed ? resolve(text) : new Value.Text(text);
  }

  private static boolean hasLeadingZero(String text) {
    return text.length() > 1 && text.charAt(0) <= '0' && LEADING_ZERO.matcher(text).lookingAt();
  }

  private static Value resolve(String text) {
    return switch (text) {
      case "", "~", "null", "Null", "NULL" -> Value.NULL;
      case "true", "True", "TRUE" -> new Value.Bool(true);
      case "false", "False", "FALSE" -> new Value.Bool(false);
      case ".inf", ".Inf", ".INF", "+.inf", "+.Inf", "+.INF" ->
          new Value.Numeric(Double.POSITIVE_INFINITY);
      case "-.inf", "-.Inf", "-.INF" -> new Value.Numeric(Double.NEGATIVE_INFINITY);
      case ".nan", ".NaN", ".NAN" -> new Value.Numeric(Double.NaN);
      default -> text.charAt(0) > '9' ? new Value.Text(text) : numberOrText(text);
    };
  }

  private static Value numberOrText(String text) {
    if (OTHER_BASE.matcher(text).matches()) {
      return new Value.Numeric(new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8));
    }
    return Literals.number(BARE_POINT.matcher(text).replaceFirst(".0"))
        .map(Value.class::cast)
        .orElseGet(() -> new Value.Text(text));
  }
}

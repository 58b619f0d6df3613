package dev.bcl.config.syntax.lines;

import java.util.regex.Pattern;

/** What PHP makes of a value that has no quotes. */
final class PhpValues {
  private static final Pattern OPERATOR = Pattern.compile("[={}|&~!()^$\"']");
  private static final Pattern SWITCH = Pattern.compile("(?i)on|off|yes|no|true|false|none|null");
  private static final Pattern CONSTANT = Pattern.compile("[A-Z]++_[A-Z0-9_]++");
  private static final Pattern OPERATION = Pattern.compile("[~!]x|x[|&^]x|\\(x\\)");
  private static final int LONGEST_EXPRESSION = 1000;

  private PhpValues() {}

  /**
   * Whether PHP would read the bare text as something that was not meant. An expression of
   * constants is meant, and so is a switch unless it replaces other text.
   */
  static boolean needsQuotes(String text, String old) {
    if (SWITCH.matcher(text).matches()) {
      return !old.matches("[0-9]*") && !SWITCH.matcher(old).matches();
    }
    return OPERATOR.matcher(text).find() && !isExpression(text);
  }

  private static boolean isExpression(String text) {
    if (text.contains("x") || text.length() > LONGEST_EXPRESSION) {
      return false;
    }
    String reduced = CONSTANT.matcher(text).replaceAll("x").replace(" ", "");
    while (OPERATION.matcher(reduced).find()) {
      reduced = OPERATION.matcher(reduced).replaceAll("x");
    }
    return reduced.equals("x");
  }
}

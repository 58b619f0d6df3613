package dev.bcl.declarative.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the backslash escapes with which tar, git and ls write unusual names. */
final class Escapes {
  private static final Pattern ESCAPE =
      Pattern.compile("((?:\\\\[0-3][0-7]{2})++)|\\\\([abfnrtv\\\\\"])");

  private Escapes() {}

  /** The text that was meant. Octal escapes are bytes of UTF-8. */
  static String undo(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1) != null
                        ? octal(match.group(1))
                        : String.valueOf(
                            "\007\b\f\n\r\t\013\\\""
                                .charAt("abfnrtv\\\"".indexOf(match.group(2))))));
  }

  private static String octal(String escapes) {
    byte[] bytes = new byte[escapes.length() / 4];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Integer.parseInt(escapes, i * 4 + 1, i * 4 + 4, 8);
    }
    return new String(bytes, UTF_8);
  }
}

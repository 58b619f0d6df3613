package dev.bcl.api.text;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Keeps text from acting on a terminal. */
public final class TerminalText {
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\e(?:\\[[0-?]*+[ -/]*+[@-~]|\\][^\\a\\e\\n]*+(?:\\a|\\e\\\\)?|[ -/]*+[0-~])");

  private TerminalText() {}

  /** The text without colours and cursor movements, and with CRLF as LF. */
  public static String stripEscapes(String text) {
    return (text.indexOf('\033') < 0 ? text : ESCAPE.matcher(text).replaceAll(""))
        .replace("\r\n", "\n");
  }

  /**
   * The text on one line, with every control character spelled out, as {@code \n} or {@code \x1b}.
   */
  public static String oneLine(String text) {
    return spelled(text, false);
  }

  /** As {@link #oneLine}, but line feeds and tabs stay. */
  public static String harmless(String text) {
    return spelled(text, true);
  }

  private static String spelled(String text, boolean keepLayout) {
    StringBuilder shown = null;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      boolean reordersText =
          (next >= 0x202a && next <= 0x202e) || (next >= 0x2066 && next <= 0x2069);
      if ((Character.isISOControl(next) || reordersText)
          && !(keepLayout && (next == '\n' || next == '\t'))) {
        shown = shown == null ? new StringBuilder(text.substring(0, i)) : shown;
        shown.append(
            switch (next) {
              case '\n' -> "\\n";
              case '\r' -> "\\r";
              case '\t' -> "\\t";
              default ->
                  next > 0xff
                      ? "\\u" + HexFormat.of().toHexDigits(next)
                      : "\\x" + HexFormat.of().toHexDigits((byte) next);
            });
      } else if (shown != null) {
        shown.append(next);
      }
    }
    return shown == null ? text : shown.toString();
  }
}

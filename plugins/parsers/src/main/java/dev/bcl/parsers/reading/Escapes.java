package dev.bcl.parsers.reading;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes the ways in which programs quote names and colour text. */
public final class Escapes {
  /** A pattern for a C string in its quotes. */
  public static final String STRING = "\"(?:[^\"\\\\]|\\\\.)*+\"";

  private static final Pattern COLOUR = Pattern.compile("\\x1b\\[[0-9;:]*[A-Za-z]");
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:([0-3][0-7]{2})|x(\\p{XDigit}{2})|([abfnrtv\\\\\"' :]))");

  private static final Regex SHELL_PART =
      Regex.of("\\$'((?:[^'\\\\]|\\\\.)*+)'|'([^']*+)'|\\\\(')");

  private Escapes() {}

  /** A name as it is, or its text if all of it is in a shell's quotes, as in {@code 'a'$'\n'}. */
  public static String unquoteShell(String name) {
    StringBuilder text = new StringBuilder();
    Matcher part = SHELL_PART.matcher(name);
    for (int at = 0; at < name.length(); at = part.end()) {
      if (!part.region(at, name.length()).lookingAt()) {
        return name;
      }
      text.append(
          part.group(1) != null
              ? unescape(part.group(1))
              : part.group(part.group(2) != null ? 2 : 3));
    }
    return text.toString();
  }

  /** The line without its colour codes. */
  public static String withoutColour(String line) {
    return line.indexOf('\033') < 0 ? line : COLOUR.matcher(line).replaceAll("");
  }

  /** A name as it is, or the text of a C string if it is in double quotes. */
  public static String unquote(String name) {
    return name.length() > 1 && name.startsWith("\"") && name.endsWith("\"")
        ? unescape(name.substring(1, name.length() - 1))
        : name;
  }

  /** Reads C's backslash escapes, whose numbers are bytes of UTF-8. */
  public static String unescape(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Matcher escape = ESCAPE.matcher(text);
    int at = 0;
    for (; escape.find(); at = escape.end()) {
      bytes.writeBytes(text.substring(at, escape.start()).getBytes(StandardCharsets.UTF_8));
      if (escape.group(1) != null) {
        bytes.write(Integer.parseInt(escape.group(1), 8));
      } else if (escape.group(2) != null) {
        bytes.write(Integer.parseInt(escape.group(2), 16));
      } else {
        int control = "abtnvfr".indexOf(escape.group(3));
        bytes.write(control < 0 ? escape.group(3).charAt(0) : '\007' + control);
      }
    }
    bytes.writeBytes(text.substring(at).getBytes(StandardCharsets.UTF_8));
    return bytes.toString(StandardCharsets.UTF_8);
  }
}

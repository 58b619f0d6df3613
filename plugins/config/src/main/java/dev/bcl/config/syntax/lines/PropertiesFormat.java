package dev.bcl.config.syntax.lines;

import dev.bcl.api.value.Value;
import dev.bcl.config.store.Edit;
import dev.bcl.config.syntax.Refusals;
import dev.bcl.config.syntax.TextLines;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Java properties, whose keys and values the JDK decodes. The last of a repeated key counts. */
public final class PropertiesFormat extends LineFormat {
  private static final Pattern KEY =
      Pattern.compile("((?:[^\\s=:\\\\]++|\\\\\r?\n[ \t]*+|\\\\.)*+)[ \t\f]*+[=:]?+[ \t\f]*+");

  private final String fileName;
  private final boolean escapesNonAscii;

  /**
   * Characters outside ASCII are written as escapes unless the file shows that its readers expect
   * UTF-8.
   */
  public PropertiesFormat(String fileName, boolean escapesNonAscii) {
    this.fileName = fileName;
    this.escapesNonAscii = escapesNonAscii;
  }

  @Override
  public String name() {
    return "properties";
  }

  @Override
  Outline scan(String text) {
    Outline outline = new Outline();
    Matcher key = KEY.matcher(text);
    for (int at = 0; at < text.length(); at = TextLines.next(text, at)) {
      int start = TextLines.skipSpaces(text, at);
      if ("#!\r\n".indexOf(TextLines.charAt(text, start)) >= 0) {
        continue;
      }
      at = logicalEnd(text, start);
      Properties entry = new Properties();
      try {
        entry.load(new StringReader(text.substring(start, at)));
      } catch (IOException | IllegalArgumentException malformed) {
        throw Refusals.malformed(
            fileName, text, start, "a \\u escape needs four hex digits; write a backslash as \\\\");
      }
      if (key.region(start, at).lookingAt()) {
        for (String name : entry.stringPropertyNames()) {
          outline.add(
              new Outline.Entry(
                  name, start, key.end(1), key.end(), at, Value.of(entry.getProperty(name))));
        }
      }
    }
    return outline;
  }

  private static int logicalEnd(String text, int start) {
    int end = TextLines.end(text, start);
    while (true) {
      int backslashes = 0;
      while (TextLines.charAt(text, end - backslashes - 1) == '\\') {
        backslashes++;
      }
      if (backslashes % 2 == 0 || TextLines.next(text, end) == text.length()) {
        return end;
      }
      end = TextLines.end(text, TextLines.next(text, end));
    }
  }

  @Override
  List<String> spell(Value value, Edit edit, String old, String indent) {
    String escaped = escaped(value.text());
    return value instanceof Value.Text ? List.of(escaped, "\\" + escaped) : List.of();
  }

  @Override
  String spellKey(String key, String text) {
    return escaped(key).replaceAll("[ =:]|^[#!]", "\\\\$0");
  }

  private String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      int named = "\\\n\r\t\f".indexOf(next);
      if (named >= 0) {
        escaped.append('\\').append("\\nrtf".charAt(named));
      } else if (Character.isISOControl(next) || (next > '~' && escapesNonAscii)) {
        escaped.append("\\u%04X".formatted((int) next));
      } else {
        escaped.append(next);
      }
    }
    return escaped.toString();
  }
}

package dev.bcl.config.syntax.lines;

import dev.bcl.api.value.Value;
import dev.bcl.config.store.Edit;
import dev.bcl.config.syntax.Refusals;
import dev.bcl.config.syntax.Spelling;
import dev.bcl.config.syntax.TextLines;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code .env} files. Nothing is expanded on reading, and what is written stays text when a shell
 * sources it.
 */
public final class EnvFormat extends LineFormat {
  private static final Pattern KEY =
      Pattern.compile("(?:export[ \t]+)?([\\w.-]+)(?:[ \t]*=[ \t]*|(?=[ \t]*(?:[\r\n]|\\z)))");
  private static final Pattern SAFE = Pattern.compile("[\\p{L}\\p{N}_@%+=:,./-]*");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([nrt\"\\\\$`])");

  private final String fileName;

  public EnvFormat(String fileName) {
    this.fileName = fileName;
  }

  @Override
  public String name() {
    return "env";
  }

  @Override
  Outline scan(String text) {
    Outline outline = new Outline();
    Matcher key = KEY.matcher(text);
    for (int at = 0; at < text.length(); at = TextLines.next(text, at)) {
      at = TextLines.skipSpaces(text, at);
      if ("#\r\n".indexOf(TextLines.charAt(text, at)) >= 0) {
        continue;
      }
      if (!key.region(at, text.length()).lookingAt()) {
        throw Refusals.malformed(fileName, text, at, "expected NAME=value");
      }
      int end = valueEnd(text, key.end());
      Value value =
          key.end() == key.end(1) ? Value.NULL : Value.of(unquoted(text.substring(key.end(), end)));
      // An export with no value only passes on what an earlier line set.
      if (!(value instanceof Value.Null && key.start(1) > at)) {
        outline.add(
            new Outline.Entry(key.group(1), key.start(1), key.end(1), key.end(), end, value));
      }
      at = end;
    }
    return outline;
  }

  private int valueEnd(String text, int start) {
    char quote = TextLines.charAt(text, start);
    int at = start;
    if (quote == '"' || quote == '\'') {
      at = closingQuote(text, start);
      if (at >= text.length()) {
        throw Refusals.malformed(fileName, text, start, "this quote is never closed");
      }
    }
    int lineEnd = TextLines.end(text, at);
    while (at < lineEnd && !(text.charAt(at) == '#' && text.charAt(at - 1) <= ' ')) {
      at++;
    }
    return TextLines.trimmed(text, start, at);
  }

  private static int closingQuote(String text, int open) {
    int at = open + 1;
    while (at < text.length() && text.charAt(at) != text.charAt(open)) {
      at += text.charAt(at) == '\\' && text.charAt(open) == '"' ? 2 : 1;
    }
    return at;
  }

  private static String unquoted(String written) {
    if (!(written.startsWith("\"") || written.startsWith("'"))
        || closingQuote(written, 0) != written.length() - 1) {
      return written;
    }
    String inner = written.substring(1, written.length() - 1);
    return written.startsWith("'")
        ? inner
        : ESCAPE
            .matcher(inner)
            .replaceAll(
                escape ->
                    switch (escape.group(1)) {
                      case "n" -> "\n";
                      case "r" -> "\r";
                      case "t" -> "\t";
                      default -> "$1";
                    });
  }

  @Override
  List<String> spell(Value value, Edit edit, String old, String indent) {
    String text = value.text();
    if (!(value instanceof Value.Text) || text.contains("\0")) {
      return List.of();
    }
    if (SAFE.matcher(text).matches() && !old.startsWith("\"") && !old.startsWith("'")) {
      return List.of(text);
    }
    // Readers disagree on escapes in double quotes, but all take single quotes literally.
    String escaped = text.replaceAll("[\"\\\\$`]", "\\\\$0");
    boolean single =
        (old.startsWith("'") || !escaped.equals(text))
            && !text.contains("'")
            && Spelling.isVisible(text);
    return List.of(
        single ? "'" + text + "'" : '"' + escaped.replace("\n", "\\n").replace("\r", "\\r") + '"');
  }

  @Override
  String prefix(String text, Outline.Entry neighbour) {
    return text.substring(TextLines.start(text, neighbour.start()), neighbour.start());
  }
}

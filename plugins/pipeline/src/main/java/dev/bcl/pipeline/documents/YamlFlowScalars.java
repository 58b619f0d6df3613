package dev.bcl.pipeline.documents;

import java.util.HexFormat;
import java.util.stream.IntStream;

/** Reads the text of YAML's plain and quoted scalars. */
final class YamlFlowScalars {
  private static final String ESCAPES = "0abt\tnvfre \"/\\N_LP";
  private static final String ESCAPED = "\0\007\b\t\t\n\013\f\r\033 \"/\\\u0085\u00a0\u2028\u2029";

  private final YamlCursor cursor;

  YamlFlowScalars(YamlCursor cursor) {
    this.cursor = cursor;
  }

  String plain(int leastIndent, boolean inFlow) {
    char first = cursor.peek();
    if (",[]{}#|>%@`".indexOf(first) >= 0
        || cursor.isIndicator('-', false)
        || cursor.isIndicator('?', false)) {
      throw cursor.error(
          "a value cannot start with \"" + first + "\" here; put it in quotes if it is text");
    }
    StringBuilder text = new StringBuilder(plainLine(inFlow));
    while (true) {
      int end = cursor.at;
      int breaks = cursor.skipBreaks();
      String more =
          breaks == 0 || cursor.isDocumentEnd() || cursor.indent() < leastIndent
              ? ""
              : plainLine(inFlow);
      if (more.isEmpty()) {
        cursor.at = end;
        return text.toString();
      }
      text.append(folded(breaks)).append(more);
    }
  }

  /** Reads as much plain text as this line has, without the white space after it. */
  String plainLine(boolean inFlow) {
    int start = cursor.at;
    int end = start;
    for (char next = cursor.peek(); next != '\n' && next != YamlCursor.END; next = cursor.peek()) {
      if (cursor.isIndicator(':', inFlow)
          || cursor.isComment()
          || (inFlow && YamlCursor.isFlowIndicator(next))) {
        break;
      }
      cursor.at++;
      end = YamlCursor.isSpace(next) ? end : cursor.at;
    }
    cursor.at = end;
    return cursor.text.substring(start, end);
  }

  /** Moves past the closing quote, or to the end of the line. */
  void skipQuotedOnLine() {
    char quote = cursor.charAt(cursor.at++);
    while (cursor.peek() != '\n' && cursor.peek() != YamlCursor.END) {
      char next = cursor.charAt(cursor.at++);
      if (next == quote && !(quote == '\'' && cursor.take(quote))) {
        return;
      }
      cursor.at += next == '\\' && quote == '"' && !YamlCursor.isBlank(cursor.peek()) ? 1 : 0;
    }
  }

  String quoted() {
    int open = cursor.at++;
    char quote = cursor.charAt(open);
    StringBuilder text = new StringBuilder();
    while (!cursor.isDocumentEnd()) {
      char next = cursor.peek();
      if (YamlCursor.isBlank(next)) {
        int start = cursor.at;
        int breaks = cursor.skipBreaks();
        text.append(breaks == 0 ? cursor.text.substring(start, cursor.at) : folded(breaks));
        continue;
      }
      cursor.at++;
      if (next == quote && !(quote == '\'' && cursor.take(quote))) {
        return text.toString();
      }
      if (next == '\\' && quote == '"') {
        text.append(escape());
      } else {
        text.append(next);
      }
    }
    throw cursor.error(open, "this quote is never closed");
  }

  private String escape() {
    char letter = cursor.peek();
    if (letter == '\n') {
      return "\n".repeat(cursor.skipBreaks() - 1);
    }
    int simple = ESCAPES.indexOf(letter);
    if (simple >= 0) {
      cursor.at++;
      return ESCAPED.substring(simple, simple + 1);
    }
    int start = cursor.at + 1;
    int end = start + (letter == 'x' ? 2 : letter == 'u' ? 4 : letter == 'U' ? 8 : 0);
    boolean hex =
        end > start
            && IntStream.range(start, end).allMatch(i -> HexFormat.isHexDigit(cursor.charAt(i)));
    int codePoint = hex ? HexFormat.fromHexDigits(cursor.text, start, end) : -1;
    if (!Character.isValidCodePoint(codePoint)) {
      throw cursor.error(
          "this is no escape that YAML knows; in single quotes a backslash is plain text");
    }
    cursor.at = end;
    return Character.toString(codePoint);
  }

  private static String folded(int breaks) {
    return breaks == 1 ? " " : "\n".repeat(breaks - 1);
  }
}

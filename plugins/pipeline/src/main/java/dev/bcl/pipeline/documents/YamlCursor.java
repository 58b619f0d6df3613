package dev.bcl.pipeline.documents;

import dev.bcl.api.BclException;

/** A place in YAML text, whose line ends have all become line feeds. */
final class YamlCursor {
  /** What is read past the end. The text cannot hold it. */
  static final char END = 0;

  final String text;
  int at;
  private final String name;

  YamlCursor(String name, String saved) {
    this.name = name;
    text = saved.replace("\r\n", "\n").replace('\r', '\n');
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next < ' ' && next != '\t' && next != '\n') {
        throw error(i, "YAML does not allow the character U+%04X".formatted((int) next));
      }
    }
  }

  static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }

  static boolean isBlank(char c) {
    return isSpace(c) || c == '\n' || c == END;
  }

  static boolean isFlowIndicator(char c) {
    return c == ',' || c == '[' || c == ']' || c == '{' || c == '}';
  }

  char charAt(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : END;
  }

  char peek() {
    return charAt(at);
  }

  boolean take(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  /** Whether a dash, question mark or colon stands alone here, and so is syntax and not text. */
  boolean isIndicator(char indicator, boolean inFlow) {
    return peek() == indicator
        && (isBlank(charAt(at + 1)) || (inFlow && isFlowIndicator(charAt(at + 1))));
  }

  boolean isMarker(String marker) {
    return text.startsWith(marker, at)
        && (at == 0 || charAt(at - 1) == '\n')
        && isBlank(charAt(at + marker.length()));
  }

  boolean isDocumentEnd() {
    return peek() == END || isMarker("---") || isMarker("...");
  }

  boolean isComment() {
    return peek() == '#' && isBlank(charAt(at - 1));
  }

  void skipSpaces() {
    while (isSpace(peek())) {
      at++;
    }
  }

  /** Moves to the line feed, and gives what it passed. */
  String restOfLine() {
    int start = at;
    int end = text.indexOf('\n', at);
    at = end < 0 ? text.length() : end;
    return text.substring(start, at);
  }

  /** Skips white space, line ends and comments. */
  void skipBlank() {
    while (isComment() || (isBlank(peek()) && peek() != END)) {
      if (isComment()) {
        restOfLine();
      } else {
        at++;
      }
    }
  }

  /** Skips white space and line ends, and gives the number of line ends. */
  int skipBreaks() {
    int breaks = 0;
    for (skipSpaces(); take('\n'); skipSpaces()) {
      breaks++;
    }
    return breaks;
  }

  /** Passes what may follow a value on its line: white space and a comment. */
  void endLine() {
    skipSpaces();
    if (isComment()) {
      restOfLine();
    }
    if (peek() == ':') {
      throw error(
          "a key cannot start here; check the indentation, or quote text that holds \": \"");
    }
    if (!isBlank(peek())) {
      throw unexpected("the end of the line");
    }
  }

  /** The name of an anchor or a tag. */
  String word() {
    int start = at;
    while (!isBlank(peek()) && !isFlowIndicator(peek())) {
      at++;
    }
    return text.substring(start, at);
  }

  int column() {
    return at - text.lastIndexOf('\n', at - 1) - 1;
  }

  /** The number of spaces that this line starts with. */
  int indent() {
    int start = at - column();
    int end = start;
    while (charAt(end) == ' ') {
      end++;
    }
    return end - start;
  }

  /** The white space just before this place. */
  String gap() {
    int start = at;
    while (isSpace(charAt(start - 1))) {
      start--;
    }
    return text.substring(start, at);
  }

  boolean startsLine() {
    return gap().length() == column();
  }

  int line(int index) {
    return 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
  }

  BclException unexpected(String wanted) {
    return error(
        "expected "
            + wanted
            + ", but found "
            + (isDocumentEnd()
                ? "the end of the document"
                : "\"" + Character.toString(text.codePointAt(at)) + "\""));
  }

  BclException error(String problem) {
    return error(at, problem);
  }

  BclException error(int index, String problem) {
    return DocumentErrors.after(name, text.substring(0, Math.min(index, text.length())), problem);
  }
}

package dev.bcl.console.syntax;

import dev.bcl.api.BclException;
import java.util.ArrayList;
import java.util.List;

/** The place that the parsers have reached in a text. */
final class Cursor {
  static final int END = -1;
  private static final int DEEPEST = 100;

  final String text;

  /** Whether a text that ends too soon is closed off, as it is while the user types. */
  final boolean lenient;

  /** Every command that was read, inner ones before those around them. */
  final List<Script.Command> commands = new ArrayList<>();

  final List<Span> comments = new ArrayList<>();
  int at;
  private final String file;
  private int depth;

  Cursor(String file, String text, boolean lenient) {
    this.file = file;
    this.text = text;
    this.lenient = lenient;
  }

  int peek() {
    return peek(0);
  }

  int peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : END;
  }

  boolean sees(String expected) {
    return text.startsWith(expected, at);
  }

  boolean seesAny(String characters) {
    return peek() != END && characters.indexOf(peek()) >= 0;
  }

  boolean take(String expected) {
    boolean found = sees(expected);
    at += found ? expected.length() : 0;
    return found;
  }

  /** Passes spaces, continued lines and a comment. */
  void skipBlanks() {
    while (take(" ") || take("\t") || take("\\\n")) {
      if (peek() == END && text.endsWith("\\\n")) {
        unfinished("the last line ends in a backslash", at - 2);
      }
    }
    if (peek() == '#') {
      int start = at;
      while (peek() != END && peek() != '\n') {
        at++;
      }
      comments.add(from(start));
    }
  }

  void skipBlankLines() {
    do {
      skipBlanks();
    } while (take("\n"));
  }

  void descend() {
    if (++depth > DEEPEST) {
      throw error("nested more than " + DEEPEST + " deep", "", at, 1);
    }
  }

  void ascend() {
    depth--;
  }

  Span from(int start) {
    return new Span(file, text, start, at);
  }

  SourceError error(String message, String help, int start, int length) {
    return new SourceError(
        BclException.usage(message).help(help),
        new Span(file, text, start, Math.min(start + length, text.length())));
  }

  SourceError refusal(String what, int start, int length) {
    return error("BCL does not have " + what, "hand the line to sh: sh -c '…'", start, length);
  }

  /** Fails because the text ended too soon, unless that is tolerated. */
  void unfinished(String message, int start) {
    if (!lenient) {
      throw new SourceError(
          BclException.usage(message),
          new Span(file, text, start, Math.min(start + 1, text.length())),
          true);
    }
  }
}

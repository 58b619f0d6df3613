package dev.bcl.console.syntax;

import dev.bcl.console.spi.Selector;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads one word, with its quotes and expansions. */
final class WordReader {
  static final String SHELL_STOPS = " \t\n;&|<>()";
  private static final boolean WINDOWS = File.separatorChar == '\\';

  private final Cursor cursor;
  private final List<Word.Part> parts = new ArrayList<>();
  private final StringBuilder pending = new StringBuilder();

  WordReader(Cursor cursor) {
    this.cursor = cursor;
  }

  static boolean isNameCharacter(int character) {
    return character == '_'
        || (character > 0 && character < 128 && Character.isLetterOrDigit(character));
  }

  Word read(String stops) {
    int start = cursor.at;
    Optional<Selector> selector =
        cursor.sees("!") ? new SelectorReader(cursor).read(stops) : Optional.empty();
    if (selector.isPresent()) {
      return new Word(List.of(new Word.Selection(selector.get())), cursor.from(start));
    }
    boolean windowsPath =
        WINDOWS && (cursor.sees("\\\\") || (cursor.peek(1) == ':' && cursor.peek(2) == '\\'));
    while (cursor.peek() != Cursor.END && !cursor.seesAny(stops)) {
      switch (cursor.peek()) {
        case '\'' -> singleQuoted();
        case '"' -> doubleQuoted();
        case '$' -> dollar(false);
        case '`' -> throw backquote();
        case '\\' -> escaped(windowsPath);
        default -> pending.append(cursor.text.charAt(cursor.at++));
      }
    }
    flush(false);
    return new Word(parts, cursor.from(start));
  }

  private SourceError backquote() {
    return cursor.error(
        "BCL does not have backquotes", "write $(…), or hand the line to sh -c", cursor.at, 1);
  }

  private void escaped(boolean windowsPath) {
    cursor.at++;
    if (windowsPath) {
      quoted("\\");
    } else if (cursor.peek() == Cursor.END) {
      cursor.unfinished("the last line ends in a backslash", cursor.at - 1);
    } else if (!cursor.take("\n")) {
      int character = cursor.text.codePointAt(cursor.at);
      cursor.at += Character.charCount(character);
      quoted(Character.toString(character));
    }
  }

  private void singleQuoted() {
    int open = cursor.at;
    int close = cursor.text.indexOf('\'', open + 1);
    if (close < 0) {
      cursor.unfinished("this quote is not closed", open);
    }
    quoted(cursor.text.substring(open + 1, close < 0 ? cursor.text.length() : close));
    cursor.at = close < 0 ? cursor.text.length() : close + 1;
  }

  private void doubleQuoted() {
    flush(false);
    int open = cursor.at++;
    int before = parts.size();
    while (!cursor.take("\"")) {
      if (cursor.peek() == Cursor.END) {
        cursor.unfinished("this quote is not closed", open);
        break;
      }
      if (cursor.sees("$")) {
        dollar(true);
      } else if (cursor.sees("`")) {
        throw backquote();
      } else if (!cursor.take("\\\n")) {
        cursor.at += cursor.sees("\\") && "$`\"\\".indexOf(cursor.peek(1)) >= 0 ? 1 : 0;
        pending.append(cursor.text.charAt(cursor.at++));
      }
    }
    flush(true);
    if (parts.size() == before) {
      quoted("");
    }
  }

  private void dollar(boolean inQuotes) {
    int start = cursor.at++;
    if (cursor.sees("((") || cursor.sees("[")) {
      throw cursor.refusal("arithmetic", start, 3);
    }
    if (cursor.seesAny("!-") || (!inQuotes && cursor.seesAny("'\""))) {
      throw cursor.refusal("$" + (char) cursor.peek(), start, 2);
    }
    Word.Part part;
    cursor.descend();
    if (cursor.take("(")) {
      part = new Word.Substitution(new Parser(cursor).script(true), inQuotes);
      if (!cursor.take(")")) {
        cursor.unfinished("this $( is not closed", start);
      }
    } else if (cursor.take("{")) {
      part = braced(start, inQuotes);
    } else {
      String name = name(false);
      part = name.isEmpty() ? null : new Word.Variable(name, inQuotes, null);
    }
    cursor.ascend();
    if (part == null) {
      pending.append('$');
    } else {
      flush(inQuotes);
      parts.add(part);
    }
  }

  private Word.Part braced(int start, boolean inQuotes) {
    String name = name(true);
    Word fallback = !name.isEmpty() && cursor.take(":-") ? new WordReader(cursor).read("}") : null;
    if (cursor.peek() == Cursor.END) {
      cursor.unfinished("this ${ is not closed", start);
    } else if (name.isEmpty()
        || !cursor.take("}")
        || (inQuotes
            && fallback != null
            && fallback.span().text().matches("(?s)~.*|.*['\\\\].*"))) {
      throw cursor.refusal("this form of ${…}", start, cursor.at - start + 1);
    }
    return new Word.Variable(name, inQuotes, fallback);
  }

  private String name(boolean braced) {
    int start = cursor.at;
    if (cursor.seesAny("?@*#$")) {
      cursor.at++;
    } else if (cursor.seesAny("0123456789")) {
      do {
        cursor.at++;
      } while (braced && cursor.at - start < 9 && cursor.seesAny("0123456789"));
    } else {
      while (isNameCharacter(cursor.peek())) {
        cursor.at++;
      }
    }
    return cursor.from(start).text();
  }

  private void quoted(String text) {
    flush(false);
    parts.add(new Word.Literal(text, true));
  }

  private void flush(boolean inQuotes) {
    if (!pending.isEmpty()) {
      parts.add(new Word.Literal(pending.toString(), inQuotes));
      pending.setLength(0);
    }
  }
}

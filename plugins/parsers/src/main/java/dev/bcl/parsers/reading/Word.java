package dev.bcl.parsers.reading;

import java.util.ArrayList;
import java.util.List;

/**
 * Text with its place in a line.
 *
 * @param start its first column on a screen, where an East Asian character takes two
 * @param end the column after its last
 * @param index its offset in the line's string
 */
public record Word(String text, int start, int end, int index) {
  /** The words of a line. */
  public static List<Word> in(String line) {
    List<Word> words = new ArrayList<>();
    int column = 0;
    int at = 0;
    while (at < line.length()) {
      if (line.charAt(at) <= ' ') {
        column += line.charAt(at++) == '\t' ? 8 - column % 8 : 1;
        continue;
      }
      int index = at;
      int start = column;
      while (at < line.length() && line.charAt(at) > ' ') {
        int point = line.codePointAt(at);
        column += width(point);
        at += Character.charCount(point);
      }
      words.add(new Word(line.substring(index, at), start, column, index));
    }
    return words;
  }

  /** How many columns it shares with another; the gap between them, negated, if none. */
  public int overlap(Word other) {
    return Math.min(end, other.end) - Math.max(start, other.start);
  }

  /** Whether it starts or ends in the same column as another. */
  public boolean linesUpWith(Word other) {
    return start == other.start || end == other.end;
  }

  /** This word and a later one as one label. */
  public Word joining(Word later) {
    return new Word(text + " " + later.text, start, later.end, index);
  }

  /** The text of the line from this word to the end of a later one. */
  public String through(Word later, String line) {
    return line.substring(index, later.index + later.text.length());
  }

  private static int width(int point) {
    if (point < 0x300) {
      return 1;
    }
    if (Character.getType(point) == Character.NON_SPACING_MARK
        || Character.getType(point) == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (point >= 0x1100 && point <= 0x115f)
            || (point >= 0x2e80 && point <= 0xa4cf)
            || (point >= 0xac00 && point <= 0xd7a3)
            || (point >= 0xf900 && point <= 0xfaff)
            || (point >= 0xff01 && point <= 0xff60)
            || (point >= 0x1f300 && point <= 0x1faff)
            || (point >= 0x20000 && point <= 0x3fffd);
    return wide ? 2 : 1;
  }
}

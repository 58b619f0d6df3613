package dev.bcl.console.session;

import java.util.Arrays;

/** How many columns of a terminal text takes. */
public final class Columns {
  /** The first and last code point of each range that is two columns wide. */
  private static final int[] WIDE = {
    0x1100, 0x115f, 0x231a, 0x231b, 0x2614, 0x2615, 0x26a1, 0x26a1, 0x2705, 0x2705, 0x2728, 0x2728,
    0x274c, 0x274c, 0x2b50, 0x2b50, 0x2e80, 0x303e, 0x3041, 0xa4cf, 0xa960, 0xa97f, 0xac00, 0xd7a3,
    0xf900, 0xfaff, 0xfe10, 0xfe19, 0xfe30, 0xfe6f, 0xff00, 0xff60, 0xffe0, 0xffe6, 0x1f300,
    0x1f64f, 0x1f680, 0x1f6ff, 0x1f7e0, 0x1f7eb, 0x1f900, 0x1faff, 0x20000, 0x3fffd
  };

  private static final int FIRST_COMBINING = 0x300;

  private Columns() {}

  /** The width of text that has no control characters. */
  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      width += width(text.codePointAt(i));
    }
    return width;
  }

  /** The text, cut to a width with an ellipsis if it is wider. */
  public static String fit(String text, int columns) {
    if (width(text) <= columns) {
      return text;
    }
    int end = 0;
    for (int used = width(text.codePointAt(0));
        used < columns;
        used += width(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return text.substring(0, end) + "…";
  }

  private static int width(int character) {
    if (character < FIRST_COMBINING) {
      return 1;
    }
    int type = Character.getType(character);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    int place = Arrays.binarySearch(WIDE, character);
    return place >= 0 || -place % 2 == 0 ? 2 : 1;
  }
}

package dev.bcl.config.syntax;

/**
 * Finds and splices the lines around offsets. A line ends in LF, or in CRLF where a file mixes the
 * two.
 */
public final class TextLines {
  private TextLines() {}

  public static int start(String text, int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  /** The offset of the line's line end, or of the end of the text. */
  public static int end(String text, int offset) {
    int feed = text.indexOf('\n', offset);
    return feed < 0
        ? text.length()
        : feed > offset && text.charAt(feed - 1) == '\r' ? feed - 1 : feed;
  }

  /** The start of the next line, or the end of the text. */
  public static int next(String text, int offset) {
    int feed = text.indexOf('\n', offset);
    return feed < 0 ? text.length() : feed + 1;
  }

  public static String line(String text, int offset) {
    return text.substring(start(text, offset), end(text, offset));
  }

  public static int number(String text, int offset) {
    return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }

  public static int column(String text, int offset) {
    return offset - start(text, offset);
  }

  public static String indent(String text, int offset) {
    int start = start(text, offset);
    return text.substring(start, skipSpaces(text, start));
  }

  public static boolean startsLine(String text, int offset) {
    return trimmed(text, start(text, offset), offset) == start(text, offset);
  }

  /** The character at an offset, or a line feed outside the text. */
  public static char charAt(String text, int offset) {
    return offset >= 0 && offset < text.length() ? text.charAt(offset) : '\n';
  }

  public static int skipSpaces(String text, int offset) {
    int at = offset;
    while (charAt(text, at) == ' ' || charAt(text, at) == '\t') {
      at++;
    }
    return at;
  }

  /** Skips white space, line ends and the comments of JSON, TOML and YAML. */
  public static int skipBlank(String text, int offset) {
    int at = offset;
    while (at < text.length()) {
      if (text.charAt(at) == '#' || text.startsWith("//", at)) {
        at = next(text, at);
      } else if (text.startsWith("/*", at) && text.indexOf("*/", at + 2) >= 0) {
        at = text.indexOf("*/", at + 2) + 2;
      } else if (text.charAt(at) <= ' ') {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  /** The end of a span without the white space that it ends in. */
  public static int trimmed(String text, int start, int end) {
    int at = end;
    while (at > start && " \t\r\n".indexOf(text.charAt(at - 1)) >= 0) {
      at--;
    }
    return at;
  }

  public static String replace(String text, int start, int end, String replacement) {
    return text.substring(0, start) + ended(text, end, replacement) + text.substring(end);
  }

  /** Adds lines below the line of an offset. A text that has no final line end gains none. */
  public static String insertBelow(String text, int offset, String lines) {
    int end = end(text, offset);
    return replace(text, end, end, "\n" + lines);
  }

  public static String insertAbove(String text, int offset, String lines) {
    int start = start(text, offset);
    return replace(text, start, start, lines + "\n");
  }

  /** Adds lines at the end, after an empty line if they are to stand apart. */
  public static String append(String text, String lines, boolean apart) {
    if (text.isEmpty()) {
      return lines + "\n";
    }
    int last = text.length() - (text.endsWith("\r\n") ? 2 : text.endsWith("\n") ? 1 : 0);
    return insertBelow(text, last, (apart && !line(text, last).isBlank() ? "\n" : "") + lines);
  }

  /**
   * Adds lines before a section's heading, and before the comments that touch it unless they open
   * the file.
   */
  public static String insertBeforeHeading(String text, int heading, String lines) {
    int at = start(text, heading);
    while (at > 0 && line(text, at - 1).matches("(?s)\\s*[#;].*")) {
      at = start(text, at - 1);
    }
    return insertAbove(text, at == 0 ? heading : at, lines + "\n");
  }

  /** Removes the lines that a span touches. */
  public static String remove(String text, int start, int end) {
    int from = start(text, start);
    boolean unended = text.indexOf('\n', end) < 0 && from > 0;
    return text.substring(0, unended ? end(text, start(text, from - 1)) : from)
        + text.substring(next(text, end));
  }

  /** Removes a section's lines, and the empty line that set it apart. */
  public static String removeSection(String text, int start, int end) {
    int from = start(text, start);
    boolean gapAbove = from > 0 && line(text, from - 1).isBlank();
    boolean gapBelow = line(text, next(text, end)).isBlank();
    return remove(
        text,
        gapAbove && gapBelow ? from - 1 : from,
        from == 0 && gapBelow ? next(text, end) : end);
  }

  /** Indents every line but the first, and leaves empty lines empty. */
  public static String hang(String lines, String indent) {
    return lines.replaceAll("\n(?=[^\n])", "\n" + indent);
  }

  /**
   * What a neighbour has between its key and its value, padded to the same column if it is padded.
   */
  public static String separatorLike(String neighbourKey, String separator, String key) {
    String mark = separator.stripLeading();
    int padding = separator.length() - mark.length();
    return separator.startsWith("  ") && !mark.isEmpty()
        ? " ".repeat(Math.max(1, neighbourKey.length() + padding - key.length())) + mark
        : separator;
  }

  /** Whether a key is padded so that its value starts in the same column as another value. */
  public static boolean isAlignedWith(String text, int keyEnd, int valueStart, int otherValue) {
    return text.startsWith("  ", keyEnd) && column(text, valueStart) == column(text, otherValue);
  }

  private static String ended(String text, int offset, String lines) {
    return text.startsWith("\r\n", end(text, offset)) ? lines.replaceAll("\r?\n", "\r\n") : lines;
  }
}

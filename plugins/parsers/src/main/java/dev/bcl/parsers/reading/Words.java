package dev.bcl.parsers.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Splits lines at white space, and makes field names of labels. */
public final class Words {
  private static final Pattern NOT_A_NAME = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_]+");

  private static final int MOST_COLUMNS = 500;

  private Words() {}

  /** All the words of a line. */
  public static List<String> split(String line) {
    return split(line, Integer.MAX_VALUE);
  }

  /** At most so many parts, of which the last is the rest of the line. */
  public static List<String> split(String line, int limit) {
    List<String> words = new ArrayList<>(Math.min(limit, 16));
    int end = line.length();
    while (end > 0 && line.charAt(end - 1) <= ' ') {
      end--;
    }
    int at = 0;
    while (at < end) {
      while (line.charAt(at) <= ' ') {
        at++;
      }
      int start = at;
      if (words.size() == limit - 1) {
        at = end;
      }
      while (at < end && line.charAt(at) > ' ') {
        at++;
      }
      words.add(line.substring(start, at));
    }
    return words;
  }

  /** The trimmed items between commas, without the empty ones. */
  public static List<String> commaSeparated(String text) {
    return Arrays.stream(text.split(",", -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** The text with single spaces between its words. */
  public static String squeeze(String text) {
    return String.join(" ", split(text));
  }

  /** Whether the text is a run of ASCII digits. */
  public static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Whether a line starts with white space. */
  public static boolean isIndented(String line) {
    return line.startsWith(" ") || line.startsWith("\t");
  }

  /** The field name for a label: {@code Age (min)} gives {@code age_min}. */
  public static String fieldName(String label) {
    return NOT_A_NAME
        .matcher(label.toLowerCase(Locale.ROOT))
        .replaceAll(" ")
        .strip()
        .replace(' ', '_');
  }

  /** Pairs of words, as a map from the first of each to the second. */
  public static Map<String, String> pairs(String text) {
    Map<String, String> pairs = new HashMap<>();
    List<String> words = split(text);
    for (int i = 0; i < words.size(); i += 2) {
      pairs.put(words.get(i), words.get(i + 1));
    }
    return Map.copyOf(pairs);
  }

  /** The names, with a number after each repeat and a position in place of an empty one. */
  public static List<String> distinct(List<String> names) {
    if (names.size() > MOST_COLUMNS) {
      throw Malformed.expected("a heading of at most " + MOST_COLUMNS + " columns");
    }
    Set<String> seen = new LinkedHashSet<>();
    for (String given : names) {
      String name = given.isEmpty() ? "column_" + (seen.size() + 1) : given;
      String candidate = name;
      for (int count = 2; !seen.add(candidate); count++) {
        candidate = name + "_" + count;
      }
    }
    return List.copyOf(seen);
  }
}

package dev.bcl.parsers.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;

/** Reads a block of {@code Label: value} lines, in which an indented line continues a value. */
public final class Stanza {
  private static final Regex LABELLED = Regex.of("([A-Za-z][\\w-]*):(?: (.*))?");

  private Stanza() {}

  /** Whether a line starts with a label. */
  public static boolean isLabelled(String line) {
    return LABELLED.matches(line);
  }

  /**
   * The lines of each value, by field name.
   *
   * @param ends whether a line is past the block
   * @param continues whether a line belongs to the value before it, given that value's field
   */
  public static Map<String, List<String>> read(
      String first, Input in, Predicate<String> ends, BiPredicate<String, String> continues)
      throws IOException {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (String line = first; line != null; line = in.nextIf(ends.negate())) {
      Matcher label = LABELLED.matcher(line);
      if (!label.matches()) {
        throw Malformed.expected("\"Label: value\"");
      }
      String field = Words.fieldName(label.group(1));
      List<String> lines = values.computeIfAbsent(field, unused -> new ArrayList<>());
      lines.add(label.group(2) == null ? "" : label.group(2).strip());
      lines.addAll(in.takeWhile(next -> !ends.test(next) && continues.test(field, next)));
    }
    return values;
  }
}

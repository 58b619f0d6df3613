package dev.bcl.parsers.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A command whose flags are all understood.
 *
 * @param program its name; empty for saved text
 * @param words the arguments as they were typed
 * @param flags the values of each flag, by its name with its dashes
 * @param operands the arguments that are neither flags nor their values
 */
public record Arguments(
    String program, List<String> words, Map<String, List<String>> flags, List<String> operands) {
  static final Arguments NONE = new Arguments("", List.of(), Map.of(), List.of());

  /** Whether any of these flags was given. */
  public boolean has(String... names) {
    return Arrays.stream(names).anyMatch(flags::containsKey);
  }

  /** The values given to any of these flags. */
  public List<String> values(String... names) {
    return Arrays.stream(names)
        .flatMap(name -> flags.getOrDefault(name, List.of()).stream())
        .toList();
  }

  /** The operand at a position, or empty text. */
  public String operand(int index) {
    return index < operands.size() ? operands.get(index) : "";
  }

  /** The words with more put in at a position. */
  public List<String> inserting(int index, List<String> more) {
    List<String> all = new ArrayList<>(words);
    all.addAll(index, more);
    return all;
  }
}

package dev.bcl.parsers.reading;

import dev.bcl.api.plan.NativeCommand;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The flags of a program that a parser understands, read by the rules of getopt. */
public final class Flags {
  private final String letters;
  private final List<String> words;

  private Flags(String letters, List<String> words) {
    this.letters = letters;
    this.words = words;
  }

  /**
   * Declares flags.
   *
   * @param letters one-letter flags, each followed by a colon if it takes a value; {@code #} allows
   *     a count such as {@code -5}
   * @param words whole-word flags, separated by spaces: {@code --all} as it stands, {@code --sort=}
   *     with a value joined or following, {@code --color=*} with a joined one
   */
  public static Flags of(String letters, String words) {
    return new Flags(letters, Words.split(words));
  }

  /** Reads a command, or gives empty if it has any other flag. */
  public Optional<Arguments> read(List<String> argv) {
    List<String> typed = argv.subList(1, argv.size());
    Map<String, List<String>> given = new HashMap<>();
    List<String> operands = new ArrayList<>();
    for (Iterator<String> rest = typed.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (word.equals("--")) {
        rest.forEachRemaining(operands::add);
      } else if (word.length() < 2 || word.charAt(0) != '-') {
        operands.add(word);
      } else if (!readWord(word, rest, given) && !readLetters(word, rest, given)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new Arguments(NativeCommand.programName(argv.get(0)), typed, given, operands));
  }

  private boolean readWord(String word, Iterator<String> rest, Map<String, List<String>> given) {
    int equals = word.indexOf('=');
    String name = equals < 0 ? word : word.substring(0, equals);
    if (equals >= 0) {
      return (words.contains(word) || words.contains(name + "=") || words.contains(name + "=*"))
          && add(given, name, word.substring(equals + 1));
    }
    if (words.contains(word)) {
      return add(given, name, "");
    }
    return words.contains(name + "=") && rest.hasNext() && add(given, name, rest.next());
  }

  private boolean readLetters(String word, Iterator<String> rest, Map<String, List<String>> given) {
    if (letters.contains("#") && Words.isDigits(word.substring(1))) {
      return true;
    }
    for (int i = 1; i < word.length(); i++) {
      char letter = word.charAt(i);
      int at = letters.indexOf(letter);
      if (at < 0 || letter == ':' || letter == '#') {
        return false;
      }
      if (letters.startsWith(":", at + 1)) {
        return i + 1 < word.length()
            ? add(given, "-" + letter, word.substring(i + 1))
            : rest.hasNext() && add(given, "-" + letter, rest.next());
      }
      add(given, "-" + letter, "");
    }
    return true;
  }

  private static boolean add(Map<String, List<String>> given, String flag, String value) {
    return given.computeIfAbsent(flag, unused -> new ArrayList<>()).add(value);
  }
}

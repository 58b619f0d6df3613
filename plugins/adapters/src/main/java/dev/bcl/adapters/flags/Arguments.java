package dev.bcl.adapters.flags;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A command line, sorted into options and operands by a list of the options that it may have. */
final class Arguments {
  /** An option as it was given. A switch has empty text as its value. */
  record Option(String name, String value) {}

  private final List<String> argv;
  private final Set<String> vocabulary;
  private final List<Option> options = new ArrayList<>();
  private final List<Integer> operands = new ArrayList<>();
  private boolean understood = true;
  private int position = 1;
  private int endOfOptions;

  /** In the vocabulary, {@code name=} takes a value and {@code name?} may take a number. */
  Arguments(List<String> argv, Set<String> vocabulary) {
    this.argv = argv;
    this.vocabulary = vocabulary;
    endOfOptions = argv.size();
    for (; position < argv.size(); position++) {
      String word = argv.get(position);
      if (position > endOfOptions || !word.startsWith("-") || word.equals("-")) {
        operands.add(position);
      } else if (word.equals("--")) {
        endOfOptions = position;
      } else {
        readOption(word);
      }
    }
  }

  List<Option> options() {
    return options;
  }

  /** The operands' places in the command line. */
  List<Integer> operandPositions() {
    return operands;
  }

  List<String> operands() {
    return operands.stream().map(argv::get).toList();
  }

  /** Whether every option is in the vocabulary. */
  boolean isUnderstood() {
    return understood;
  }

  /** The place of {@code --}, or else the end of the command line. */
  int endOfOptions() {
    return endOfOptions;
  }

  private void readOption(String word) {
    int equals = word.indexOf('=');
    String name = equals < 0 ? word : word.substring(0, equals);
    if (knows(name)) {
      options.add(new Option(name, equals < 0 ? separateValue(name) : word.substring(equals + 1)));
    } else if (word.startsWith("--")) {
      understood = false;
    } else {
      readLetters(word);
    }
  }

  private void readLetters(String word) {
    for (int at = 1; at < word.length(); at++) {
      String name = "-" + word.charAt(at);
      if (!knows(name)) {
        understood = false;
        return;
      }
      if (vocabulary.contains(name + "=") || vocabulary.contains(name + "?")) {
        options.add(
            new Option(
                name, at + 1 < word.length() ? word.substring(at + 1) : separateValue(name)));
        return;
      }
      options.add(new Option(name, ""));
    }
  }

  private String separateValue(String name) {
    boolean required = vocabulary.contains(name + "=");
    if (position + 1 == argv.size()) {
      understood &= !required;
      return "";
    }
    boolean offered =
        vocabulary.contains(name + "?") && argv.get(position + 1).matches("[-+]?[0-9]+");
    return required || offered ? argv.get(++position) : "";
  }

  private boolean knows(String name) {
    return vocabulary.contains(name)
        || vocabulary.contains(name + "=")
        || vocabulary.contains(name + "?");
  }
}

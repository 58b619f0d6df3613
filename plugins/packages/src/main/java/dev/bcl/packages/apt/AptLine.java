package dev.bcl.packages.apt;

import dev.bcl.api.plan.NativeCommand;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The words of an apt command, taken apart so that a remedy keeps the user's options, elevation and
 * environment.
 */
record AptLine(
    NativeCommand command, List<List<String>> options, String operation, List<String> operands) {
  private static final Pattern TAKES_VALUE =
      Pattern.compile(
          "-[bdfmqsuyV]*[octaP]|--(option|config-file|target-release|default-release|host-architecture|build-profiles|solver|planner|with-source|snapshot)");

  static AptLine of(NativeCommand command) {
    List<List<String>> options = new ArrayList<>();
    List<String> others = new ArrayList<>();
    List<String> words = command.argv();
    int at = 1;
    while (at < words.size()) {
      String word = words.get(at++);
      if (word.equals("--")) {
        others.addAll(words.subList(at, words.size()));
        break;
      } else if (!word.startsWith("-")) {
        others.add(word);
      } else {
        options.add(
            TAKES_VALUE.matcher(word).matches() && at < words.size()
                ? List.of(word, words.get(at++))
                : List.of(word));
      }
    }
    return new AptLine(
        command, options, others.isEmpty() ? "" : others.get(0), others.stream().skip(1).toList());
  }

  boolean isUpgrade() {
    return Set.of("upgrade", "dist-upgrade", "full-upgrade").contains(operation);
  }

  /** Another operation, on no packages, with the options that suit every operation. */
  AptLine doing(String other) {
    AptLine general =
        without(
            "--with-new-pkgs", "--no-remove", "--only-upgrade", "--autoremove", "--auto-remove");
    return new AptLine(command, general.options, other, List.of());
  }

  AptLine on(String name) {
    return new AptLine(command, options, operation, List.of(name));
  }

  /** With one more option, given with its value if it has one. */
  AptLine with(String... option) {
    return new AptLine(
        command,
        Stream.concat(options.stream(), Stream.of(List.of(option))).distinct().toList(),
        operation,
        operands);
  }

  AptLine without(String... flags) {
    return new AptLine(
        command,
        options.stream().filter(option -> !List.of(flags).contains(option.get(0))).toList(),
        operation,
        operands);
  }

  /** With apt's question answered, since BCL has asked its own. */
  AptLine agreed() {
    return without("--assume-no", "--trivial-only").with("-y");
  }

  NativeCommand toCommand() {
    List<String> words = new ArrayList<>(List.of(command.argv().get(0), operation));
    options.forEach(words::addAll);
    if (operands.stream().anyMatch(word -> word.startsWith("-"))) {
      words.add("--");
    }
    words.addAll(operands);
    return command.argv(words);
  }

  /** A command that prepares for this one, with the same configuration and elevation. */
  NativeCommand preparing(String other) {
    List<List<String>> configuration =
        options.stream()
            .filter(option -> option.get(0).matches("-[oc].*|--(option|config-file).*"))
            .toList();
    return new AptLine(command, configuration, other, List.of()).toCommand();
  }
}

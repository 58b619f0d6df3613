package dev.bcl.files.recipes;

import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.files.changes.Transfer;
import dev.bcl.files.commands.Commands;
import dev.bcl.files.commands.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The words of a failed file command. The recipes judge by these and by the files, so that no
 * message, in any language, steers them.
 */
record Operands(Attempt attempt, List<String> options, List<Target> all) {
  /** The short flags that take no value and keep the meaning of the operands. */
  private static final Map<String, String> FLAGS =
      Map.of(
          "mkdir",
          "pv",
          "touch",
          "acm",
          "rm",
          "dfiIrRv",
          "rmdir",
          "v",
          "cp",
          "adfiLnpPrRuv",
          "mv",
          "finuv",
          "ln",
          "fhnrsv");

  private static final Pattern LONG =
      Pattern.compile(
          "--(verbose|force|recursive|archive|dir|symbolic|relative|no-clobber|update|interactive|(mode|preserve)=.+)");

  /** Empty for any option that is not understood. */
  static Optional<Operands> of(Attempt attempt, Context context) {
    List<String> options = new ArrayList<>();
    List<Target> operands = new ArrayList<>();
    boolean ended = false;
    for (Iterator<String> words = attempt.arguments().iterator(); words.hasNext(); ) {
      String word = words.next();
      if (ended || !word.startsWith("-")) {
        operands.add(new Target(word, context.path(word)));
      } else if (word.equals("--")) {
        ended = true;
      } else if (attempt.program().equals("mkdir") && word.equals("-m") && words.hasNext()) {
        options.addAll(List.of(word, words.next()));
      } else if (word.matches("-[" + FLAGS.getOrDefault(attempt.program(), "v") + "]+")
          || LONG.matcher(word).matches()
          || (word.equals("--parents") && attempt.program().equals("mkdir"))) {
        options.add(word);
      } else {
        return Optional.empty();
      }
    }
    return operands.isEmpty()
            || !attempt.errorCode().isEmpty()
            || operands.stream().anyMatch(operand -> operand.word().isEmpty())
        ? Optional.empty()
        : Optional.of(new Operands(attempt, options, operands));
  }

  /** Whether one of some letters, or a long option, was given. */
  boolean has(String letters, String longOption) {
    return options.stream()
        .anyMatch(
            option ->
                option.equals(longOption)
                    || option.matches("-[a-zA-Z]*[" + letters + "][a-zA-Z]*"));
  }

  /** For cp, mv and ln: what goes where. */
  Optional<Transfer> transfer() {
    return all.size() < 2
        ? Optional.empty()
        : Optional.of(Transfer.of(all.subList(0, all.size() - 1), all.get(all.size() - 1)));
  }

  /** The same command with more options, for some operands alone. */
  NativeCommand again(List<Target> operands, String... more) {
    return Commands.over(
        attempt.command().argv(attempt.command().argv().subList(0, 1)).args(options).args(more),
        operands);
  }

  /** Another program, with the same directory, environment and elevation. */
  NativeCommand other(List<Target> operands, String... command) {
    return Commands.over(attempt.command().argv(List.of(command)), operands);
  }

  /** Whether the command may add to or take from the folder that a path is, or would be, in. */
  boolean mayChange(Target target) {
    Path above = target.path().getParent();
    while (above != null && !Files.exists(above, LinkOption.NOFOLLOW_LINKS)) {
      above = above.getParent();
    }
    return above != null
        && Files.isDirectory(above)
        && (attempt.command().isElevated() || Files.isWritable(above));
  }

  static List<String> words(List<Target> targets) {
    return targets.stream().map(Target::word).toList();
  }

  static String named(List<Target> targets) {
    return targets.get(0).word()
        + (targets.size() > 1 ? " and " + (targets.size() - 1) + " more" : "");
  }

  static boolean isEmptyFolder(Target target) {
    try (Stream<Path> inside = Files.list(target.path())) {
      return inside.findAny().isEmpty();
    } catch (IOException unreadable) {
      return false;
    }
  }
}

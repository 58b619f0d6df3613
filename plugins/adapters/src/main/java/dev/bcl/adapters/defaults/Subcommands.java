package dev.bcl.adapters.defaults;

import dev.bcl.adapters.flags.CommandTable;
import dev.bcl.adapters.reading.Commands;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** Finds the subcommand in a command line, past any options before it. */
public final class Subcommands {
  private static final Set<String> GIT_VALUED =
      Set.of("-C", "-c", "--git-dir", "--work-tree", "--namespace");

  private Subcommands() {}

  /** The place just after a command's words in a command line; empty if it runs something else. */
  public static OptionalInt endOf(List<String> command, List<String> argv) {
    if (command.isEmpty() || !command.get(0).equals(Commands.program(argv))) {
      return OptionalInt.empty();
    }
    int at = 1;
    for (String word : Commands.arguments(command)) {
      while (at < argv.size()
          && argv.get(at).startsWith("-")
          && !argv.get(at).equals(word)
          && !argv.get(at).equals("--")) {
        at += takesValue(command.get(0), argv.get(at)) ? 2 : 1;
      }
      if (at >= argv.size() || !argv.get(at).equals(word)) {
        return OptionalInt.empty();
      }
      at++;
    }
    return OptionalInt.of(at);
  }

  /** Whether an option before a program's subcommand is known to take the next word. */
  static boolean takesValue(String program, String option) {
    return (program.equals("git") ? GIT_VALUED : CommandTable.JSON_FLAGS.valuedOptions(program))
        .contains(option);
  }
}

package dev.bcl.console.session;

import dev.bcl.api.plan.NativeCommand;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Programs such as {@code sudo} and {@code env}, which only run the command after them. */
public final class Wrappers {
  private static final Set<String> ALL =
      Set.of(
          "sudo", "doas", "pkexec", "time", "env", "xargs", "nice", "ionice", "nohup", "timeout",
          "watch", "strace", "stdbuf", "setsid", "command", "exec");
  private static final Set<String> PLAIN_SUDO_OPTIONS = Set.of("-E", "-H", "-n", "--");

  private Wrappers() {}

  /** Whether a program runs the command that its arguments name. */
  public static boolean isWrapper(String program) {
    return ALL.contains(NativeCommand.programName(program));
  }

  /**
   * The command inside {@code sudo}, {@code env} and {@code VAR=x}, which become its elevation and
   * environment.
   */
  public static NativeCommand unwrap(NativeCommand command) {
    List<String> argv = command.argv();
    NativeCommand inner = command;
    int at = 0;
    while (at < argv.size()
        && Set.of("sudo", "doas", "env").contains(NativeCommand.programName(argv.get(at)))) {
      boolean elevates = !NativeCommand.programName(argv.get(at++)).equals("env");
      inner = elevates ? inner.elevated(true) : inner;
      while (elevates && at < argv.size() && PLAIN_SUDO_OPTIONS.contains(argv.get(at))) {
        at++;
      }
      for (; at < argv.size() && argv.get(at).matches("(?s)\\w+=.*"); at++) {
        String[] variable = argv.get(at).split("=", 2);
        inner = inner.env(variable[0], variable[1]);
      }
    }
    return at == 0 || at == argv.size() || argv.get(at).startsWith("-")
        ? command
        : inner.argv(argv.subList(at, argv.size()));
  }

  /**
   * The words that really run. Since sudo clears the environment, the command's own variables are
   * passed through env.
   */
  public static List<String> elevate(NativeCommand command, boolean privileged) {
    if (!command.isElevated() || privileged) {
      return command.argv();
    }
    List<String> argv = new ArrayList<>(List.of("sudo"));
    if (!command.environment().isEmpty()) {
      argv.add("env");
      command.environment().forEach((name, value) -> argv.add(name + "=" + value));
    }
    argv.addAll(command.argv());
    return argv;
  }

  /**
   * A selector's name for a native command: its words from the program on, whatever options {@code
   * sudo} had.
   */
  public static List<String> nameOf(List<String> argv) {
    List<String> words = new ArrayList<>(argv);
    if (NativeCommand.programName(words.get(0)).equals("sudo")) {
      while (words.size() > 2 && words.get(1).startsWith("-")) {
        if (words.remove(1).matches("-[ugpCDhRT]") && words.size() > 2) {
          words.remove(1);
        }
      }
    }
    words = new ArrayList<>(unwrap(NativeCommand.of(words)).argv());
    words.set(0, NativeCommand.programName(words.get(0)));
    return words;
  }
}

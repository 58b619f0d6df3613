package dev.bcl.containers.recipes;

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Remedy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A podman or docker command, taken apart.
 *
 * @param program the program with its own options, which say which daemon or storage is meant
 * @param action the short name of the subcommand: {@code rmi} for {@code image rm}
 * @param arguments the words after the subcommand
 */
record EngineLine(
    NativeCommand original, List<String> program, String action, List<String> arguments) {
  private static final Set<String> SWITCHES =
      Set.of(
          "-D",
          "--debug",
          "--tls",
          "--tlsverify",
          "-r",
          "--remote",
          "--syslog",
          "--noout",
          "--transient-store");

  /** Empty for anything but a failure of one of the two programs in one of the given actions. */
  static Optional<EngineLine> failed(Attempt attempt, String... actions) {
    return of(attempt)
        .filter(line -> attempt.exitCode() != 0 && List.of(actions).contains(line.action()));
  }

  static Optional<EngineLine> of(Attempt attempt) {
    if (!Set.of("podman", "docker").contains(attempt.program())) {
      return Optional.empty();
    }
    List<String> argv = attempt.command().argv();
    int at = 1;
    while (at < argv.size() && argv.get(at).startsWith("-")) {
      at +=
          SWITCHES.contains(argv.get(at))
                  || argv.get(at).contains("=")
                  || argv.get(at).matches("-[a-zA-Z].+")
              ? 1
              : 2;
    }
    if (at >= argv.size()) {
      return Optional.empty();
    }
    String first = argv.get(at);
    boolean grouped = Set.of("container", "image").contains(first) && at + 1 < argv.size();
    String action = grouped ? argv.get(at + 1) : first;
    if (grouped && (action.equals("rm") || action.equals("remove"))) {
      action = first.equals("image") ? "rmi" : "rm";
    }
    return Optional.of(
        new EngineLine(
            attempt.command(),
            argv.subList(0, at),
            action,
            argv.subList(at + (grouped ? 2 : 1), argv.size())));
  }

  /** Whether the error may be that of a program inside, which the engine only passed on. */
  static boolean failedInside(Attempt attempt) {
    return of(attempt)
            .filter(line -> Set.of("exec", "run", "attach", "logs").contains(line.action()))
            .isPresent()
        && attempt.exitCode() != 125
        && !(attempt.program().equals("docker") && Sockets.isOwn(attempt));
  }

  /** Another command to the same engine. */
  NativeCommand sibling(String... words) {
    NativeCommand command = NativeCommand.of(program).args(words).elevated(original.isElevated());
    for (Map.Entry<String, String> variable : original.environment().entrySet()) {
      command = command.env(variable.getKey(), variable.getValue());
    }
    return command;
  }

  /** The same command with {@code --force}. */
  NativeCommand forced() {
    return sibling(action, "--force").args(arguments);
  }

  /** The first value of a long option. */
  Optional<String> option(String name) {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).startsWith(name + "=")) {
        return Optional.of(arguments.get(i).substring(name.length() + 1));
      }
      if (arguments.get(i).equals(name) && i + 1 < arguments.size()) {
        return Optional.of(arguments.get(i + 1));
      }
    }
    return Optional.empty();
  }

  /** The arguments that are not options, for an action whose options take no values. */
  List<String> operands() {
    return arguments.stream().filter(word -> !word.startsWith("-")).toList();
  }

  /** The action's manual page. */
  String manual() {
    return "man:" + engine() + "-" + action + "(1)";
  }

  String engine() {
    return NativeCommand.programName(program.get(0));
  }

  /**
   * A remedy that prepares and then does the work again. A verb is run again whole, since it may
   * have steps after the one that failed.
   */
  Remedy preparing(
      Attempt attempt, String description, List<String> sideEffects, NativeCommand preparation) {
    NativeCommand quiet = preparation.streams(NativeCommand.Streams.QUIET);
    return attempt.verb().isEmpty()
        ? Remedy.risky(description, sideEffects, quiet, original)
        : Remedy.risky(description, sideEffects, quiet).thenAgain();
  }
}

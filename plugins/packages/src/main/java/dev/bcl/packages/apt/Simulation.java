package dev.bcl.packages.apt;

import dev.bcl.api.CommandResult;
import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.packages.manager.Queries;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What apt says that a command would do. It takes no lock and needs no root. */
record Simulation(CommandResult result) {
  private static final Pattern UPGRADED = Pattern.compile("(?m)^Inst (\\S+) \\[");
  private static final Pattern ADDED = Pattern.compile("(?m)^Inst (\\S+) \\(");
  private static final Pattern REMOVED = Pattern.compile("(?m)^(?:Remv|Purg) (\\S+)");
  private static final Duration LIMIT = Duration.ofMinutes(2);

  static Simulation of(NativeCommand command, Context context) {
    // These two would fetch lists, even in a simulation.
    AptLine line =
        AptLine.of(command)
            .without("--update", "-U", "--no-remove", "--assume-no", "--trivial-only")
            .with("-o", "quiet=1")
            .with("-o", "APT::Get::Simulate=true")
            .with("--allow-downgrades")
            .with("--allow-change-held-packages")
            .with("--allow-remove-essential");
    // Last on the line, so that no option of the user's can switch it off.
    line = line.without("-s").with("-s");
    return new Simulation(Queries.ask(context, line.toCommand().elevated(false).timeLimit(LIMIT)));
  }

  Simulation orThrow() {
    if (!result.succeeded()) {
      throw Queries.failure("apt-get", result);
    }
    return this;
  }

  /** Those whose version changes. */
  List<String> upgraded() {
    return names(UPGRADED);
  }

  List<String> added() {
    return names(ADDED);
  }

  List<String> removed() {
    return names(REMOVED);
  }

  List<String> downgraded() {
    return Wording.english()
        .listed(result.stdout(), "The following packages will be DOWNGRADED:", "DOWNGRADING:");
  }

  List<String> changedHolds() {
    return Wording.english()
        .listed(
            result.stdout(),
            "The following held packages will be changed:",
            "Changing held packages:");
  }

  List<String> essential() {
    return Wording.english()
        .listed(
            result.stdout(), "This should NOT be done unless you know exactly what you are doing!");
  }

  List<String> keptBack() {
    return KeptBack.names(Wording.english(), result.stdout());
  }

  /** The removals and downgrades, one line each. */
  List<String> losses() {
    return Stream.concat(
            removed().stream().map(name -> "removes " + name),
            downgraded().stream().map(name -> "downgrades " + name))
        .toList();
  }

  private List<String> names(Pattern pattern) {
    return pattern
        .matcher(result.stdout())
        .results()
        .map(match -> match.group(1))
        .distinct()
        .toList();
  }
}

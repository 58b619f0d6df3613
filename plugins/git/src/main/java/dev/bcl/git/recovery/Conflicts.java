package dev.bcl.git.recovery;

import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.api.text.TerminalText;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Steps;
import dev.bcl.git.integration.Resumption;
import dev.bcl.git.state.Operation;
import dev.bcl.git.state.Pending;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Files have conflicts: the command has just left them, or cannot go on until they are resolved.
 */
final class Conflicts {
  private static final String CAUSE =
      "Both sides changed the same lines. Git has put both versions in the file, between <<<<<<< and >>>>>>>.";

  private Conflicts() {}

  static Optional<Problem> afterAutostash(Invocation run) {
    if (!run.said("git stash pop")
        || !run.said("git stash drop")
        || !run.is("pull", "merge", "rebase")) {
      return Optional.empty();
    }
    return Optional.of(Pending.conflicts(run.git()))
        .filter(files -> !files.isEmpty())
        .map(
            files ->
                Problem.of(
                        "git.autostash-conflict",
                        "your uncommitted changes now conflict in " + Steps.naming(files))
                    .field("conflicts", files)
                    .because(
                        "The "
                            + run.subcommand()
                            + " itself worked, but your changes did not fit back on top. They are also kept in the stash.")
                    .remedy(
                        Remedy.manual(
                            "edit the files, INDEX ADD them, then drop the stash",
                            run.git().command("stash", "drop")))
                    .link("man:git-stash(1)"));
  }

  static Optional<Problem> failure(Invocation run) {
    if (!run.is(
        "merge",
        "pull",
        "rebase",
        "cherry-pick",
        "revert",
        "stash",
        "commit",
        "switch",
        "checkout")) {
      return Optional.empty();
    }
    Git git = run.git();
    List<String> files = Pending.conflicts(git);
    if (files.isEmpty()) {
      return Optional.empty();
    }
    Optional<Operation> operation = Operation.underWay(git);
    boolean caused =
        run.exited(1)
            && !run.is("commit", "switch", "checkout")
            && !run.attempt().stdout().contains(": needs merge");
    if (!caused) {
      return Optional.of(unresolved(files, operation));
    }
    Problem problem =
        explained(
            Problem.of("git.conflict", "there are conflicts in " + Steps.naming(files)),
            files,
            operation);
    return Optional.of(
        operation.map(open -> backingOut(problem, run, open, files)).orElse(problem));
  }

  static Problem unresolved(List<String> files, Optional<Operation> operation) {
    return explained(
        Problem.of("git.unresolved", "conflicts are not resolved yet in " + Steps.naming(files)),
        files,
        operation);
  }

  private static Problem explained(
      Problem problem, List<String> files, Optional<Operation> operation) {
    return problem
        .field("conflicts", files)
        .because(CAUSE)
        .link("man:git-merge(1)")
        .remedy(
            Remedy.manual(
                "edit the files, then INDEX ADD them"
                    + operation.map(open -> " and " + open.verb() + " --continue").orElse("")));
  }

  private static Problem backingOut(
      Problem problem, Invocation run, Operation operation, List<String> files) {
    Git git = run.git();
    String backOut = "back out of the " + operation.subcommand();
    List<String> losses = new ArrayList<>(Resumption.losses(git, operation));
    if (run.has("--continue", "--skip")) {
      losses.add("the conflicts that you have resolved so far must be resolved again");
    }
    if (!losses.isEmpty()) {
      return problem.remedy(Remedy.risky(backOut, losses, operation.abort(git)));
    }
    Problem safe = problem.remedy(Remedy.safe(backOut, operation.abort(git)));
    // In a rebase the sides are swapped, and this option would drop the other person's lines.
    return operation == Operation.REBASE
        ? safe
        : safe.remedy(
            Remedy.risky(
                "start again, taking the incoming side of each conflict",
                files.stream()
                    .map(
                        file ->
                            "your side of the conflicts in "
                                + TerminalText.oneLine(file)
                                + " is dropped")
                    .toList(),
                operation.abort(git),
                run.again("--no-edit", "--strategy-option=theirs")));
  }
}

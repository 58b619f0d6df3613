package dev.bcl.git.recovery;

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.api.text.Suggestions;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Operands;
import dev.bcl.git.command.Steps;
import dev.bcl.git.state.Refs;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A subcommand or a branch does not exist. */
final class Mistyped {
  private static final Set<String> READING =
      Set.of(
          "status",
          "log",
          "show",
          "diff",
          "blame",
          "annotate",
          "shortlog",
          "describe",
          "grep",
          "ls-files",
          "ls-tree",
          "rev-parse",
          "rev-list",
          "cat-file",
          "cherry",
          "show-ref",
          "version",
          "help");
  private static final Set<String> READING_WHEN_BARE = Set.of("branch", "tag", "remote", "reflog");

  private Mistyped() {}

  static Optional<Problem> subcommand(Invocation run) {
    if (!run.exited(1) || !run.said("git --help")) {
      return Optional.empty();
    }
    List<String> known = run.git().lines("--list-cmds=main,others,alias");
    if (known.contains(run.subcommand())) {
      return Optional.empty();
    }
    List<String> similar =
        run.attempt()
            .stderr()
            .lines()
            .filter(line -> line.startsWith("\t"))
            .map(String::strip)
            .filter(known::contains)
            .toList();
    Problem problem =
        Problem.of("git.unknown-command", "git has no command \"" + run.subcommand() + "\"")
            .field("suggestions", similar)
            .because(
                "It is neither one of git's commands, nor an alias, nor a git-NAME program on PATH.")
            .link("man:git(1)");
    return Optional.of(
        Suggestions.nearest(run.subcommand(), similar)
            .or(() -> similar.stream().findFirst())
            .map(meant -> problem.remedy(instead(run, meant)))
            .orElse(problem));
  }

  static Optional<Problem> branch(Invocation run) {
    Git git = run.git();
    boolean failed =
        (run.is("switch") && run.exited(128)) || (run.is("checkout", "merge") && run.exited(1));
    if (!failed
        || run.operands().size() != 1
        || run.arguments().contains("--")
        || run.target().isPresent()) {
      return Optional.empty();
    }
    return run.operand(0)
        .filter(name -> !name.startsWith("-") && run.said(name))
        .map(
            name -> {
              Problem problem =
                  Problem.of("git.unknown-branch", "there is no branch \"" + name + "\"")
                      .field("branch", name)
                      .because(
                          "No local branch has that name, and no remote's did at the last fetch.")
                      .link("man:git-switch(1)");
              Optional<String> meant =
                  Suggestions.nearest(name, Refs.names(git, "refs/heads"))
                      .filter(near -> !near.startsWith("-"));
              problem =
                  meant
                      .map(
                          near ->
                              Remedy.manual(
                                  "use " + near + ", if that was meant",
                                  git.command(run.subcommand(), near)))
                      .map(problem::remedy)
                      .orElse(problem)
                      .remedy(
                          Remedy.manual("fetch, if it is new on the remote", git.command("fetch")));
              return run.is("merge")
                  ? problem
                  : problem.remedy(
                      Remedy.manual("start it here", git.command("switch", "--create", name)));
            });
  }

  static Optional<Problem> refspec(Invocation run) {
    Git git = run.git();
    if (!run.is("push") || !run.exited(1) || run.has("--delete", "-d")) {
      return Optional.empty();
    }
    return run.operands().stream()
        .skip(1)
        .map(refspec -> refspec.replaceFirst("^\\+", "").split(":", -1)[0])
        .filter(
            name ->
                !name.isEmpty() && !name.contains("*") && run.said(name) && !Refs.exists(git, name))
        .findFirst()
        .map(
            name -> {
              Problem problem =
                  Problem.of(
                          "git.unknown-refspec",
                          "there is no branch or tag \"" + name + "\" to push")
                      .field("branch", name)
                      .link("man:git-push(1)");
              if (!Refs.hasCommits(git)) {
                return problem
                    .because("A branch exists only once it has a commit.")
                    .remedy(Remedy.manual("make the first commit, then push"));
              }
              Problem explained =
                  problem.because(
                      "The local branches are "
                          + Steps.naming(Refs.names(git, "refs/heads"))
                          + ".");
              return Refs.current(git)
                  .map(
                      current ->
                          explained.remedy(
                              Remedy.manual(
                                  "push " + current + ", if that was meant",
                                  git.command(
                                      "push", run.operands().get(0), Operands.refspec(current)))))
                  .orElse(explained);
            });
  }

  private static Remedy instead(Invocation run, String meant) {
    NativeCommand command = run.git().command(meant).args(run.arguments());
    boolean writes =
        run.arguments().stream()
            .anyMatch(
                word ->
                    word.startsWith("--ou") || word.startsWith("--op") || word.startsWith("-O"));
    return (READING.contains(meant) && !writes)
            || (READING_WHEN_BARE.contains(meant) && run.arguments().isEmpty())
        ? Remedy.safe("run git " + meant, command)
        : Remedy.risky(
            "run git " + meant,
            List.of("git " + meant + " is a guess, and it can change things"),
            command);
  }
}

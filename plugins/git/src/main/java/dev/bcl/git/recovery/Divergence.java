package dev.bcl.git.recovery;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Steps;
import dev.bcl.git.integration.Integration;
import dev.bcl.git.integration.Rehearsal;
import dev.bcl.git.state.Commits;
import dev.bcl.git.state.Operation;
import dev.bcl.git.state.Refs;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Each side has commits that the other lacks. No remedy here drops one of the remote's. */
final class Divergence {
  private static final Pattern REJECTED =
      Pattern.compile(
          "(?m)^ ! \\[rejected] +(\\S+) +-> (\\S+) \\((fetch first|non-fast-forward|stale info)\\)");

  private Divergence() {}

  static Optional<Problem> rejectedPush(Invocation run) {
    List<MatchResult> rejected = REJECTED.matcher(run.attempt().stderr()).results().toList();
    if (!run.is("push") || !run.exited(1) || rejected.isEmpty()) {
      return Optional.empty();
    }
    Git git = run.git();
    Problem problem =
        Problem.of("git.push-rejected", "the remote has commits that you do not have")
            .field("rejected", rejected.stream().map(line -> line.group(2)).toList())
            .because(
                "A push only adds to a branch. Their commits have to come into yours first, or they would be dropped.")
            .link("man:git-push(1)");
    if (run.has("--force-with-lease")) {
      return Optional.of(
          problem.remedy(
              Remedy.manual(
                  "fetch, and look at what arrived before you force again", git.command("fetch"))));
    }
    Optional<String> branch = Refs.current(git);
    Optional<String> ref =
        rejected.stream()
            .filter(
                line -> branch.isPresent() && List.of("HEAD", branch.get()).contains(line.group(1)))
            .map(line -> Refs.HEADS + line.group(2))
            .filter(name -> git.holds("check-ref-format", name))
            .findFirst();
    Optional<String> remote =
        run.operand(0).or(() -> branch.flatMap(name -> Refs.pushRemote(git, name)));
    if (ref.isEmpty()
        || remote.isEmpty()
        || Operation.underWay(git).isPresent()
        || run.has("--dry-run", "-n")) {
      return Optional.of(
          problem.remedy(
              Remedy.manual(
                  "on the rejected branch, with no merge or rebase under way, pull and push again",
                  git.command("pull", "--rebase"),
                  run.again())));
    }
    return Optional.of(problem.studiedBy(known -> studyPush(known, run, remote.get(), ref.get())));
  }

  static Optional<Problem> stoppedPull(Invocation run) {
    Git git = run.git();
    if (!run.is("pull")
        || !run.exited(128)
        || Operation.underWay(git).isPresent()
        || Refs.current(git).isEmpty()
        || !Refs.hasCommits(git)) {
      return Optional.empty();
    }
    return run.target()
        .filter(
            theirs ->
                !Commits.contains(git, "HEAD", theirs) && !Commits.contains(git, theirs, "HEAD"))
        .map(
            theirs ->
                Problem.of(
                        "git.diverged",
                        "your branch and the remote's each have commits that the other lacks")
                    .because(
                        "Git can put your commits on top of theirs (rebase) or join the two (merge). The setting pull.rebase chooses for good.")
                    .link("man:git-pull(1)")
                    .studiedBy(known -> studyPull(known, git, theirs)));
  }

  static Optional<Problem> unrelated(Invocation run) {
    Git git = run.git();
    if (!run.is("pull", "merge")
        || !run.exited(128)
        || run.has("--allow-unrelated-histories")
        || !Refs.hasCommits(git)) {
      return Optional.empty();
    }
    String[] options =
        run.is("pull")
            ? new String[] {"--allow-unrelated-histories", "--no-rebase", "--no-edit"}
            : new String[] {"--allow-unrelated-histories", "--no-edit"};
    return run.target()
        .filter(theirs -> !Commits.related(git, "HEAD", theirs))
        .map(
            theirs ->
                Problem.of("git.unrelated-histories", "the two histories have no commit in common")
                    .because(
                        "They were started separately, as when a hosting site makes a first commit of its own. It may also be the wrong remote.")
                    .remedy(
                        Remedy.risky(
                            "merge them all the same",
                            List.of(
                                "the two histories are joined for good",
                                "files that both have will conflict"),
                            run.again(options)))
                    .link("man:git-merge(1)"));
  }

  private static Problem studyPush(Problem problem, Invocation run, String remote, String ref) {
    Git git = run.git();
    NativeCommand fetch =
        git.command("fetch", "--", remote, ref).describedAs("fetch their commits");
    Integration integration =
        rehearsed(
                git,
                rehearsal ->
                    rehearsal.peek(remote, ref).map(theirs -> Integration.of(rehearsal, theirs)))
            .orElse(
                Integration.doubtful(
                    Integration.Way.MERGE, "FETCH_HEAD", "their commits could not be looked at"));
    if (integration.doubt().isEmpty()) {
      return problem.remedy(
          Remedy.safe(
              integration.description() + ", then push",
              fetch,
              integration.cleanly(git),
              run.again()));
    }
    return problem
        .remedy(
            Remedy.risky(
                integration.description() + ", then push",
                sideEffects(integration),
                fetch,
                integration.regardless(git),
                run.again()))
        .remedy(
            Remedy.manual(
                "if you rewrote this branch on purpose, REPO PUSH --force names what the remote would lose, and asks"));
  }

  private static Problem studyPull(Problem problem, Git git, String theirs) {
    Integration integration =
        rehearsed(git, rehearsal -> Optional.of(Integration.of(rehearsal, theirs)))
            .orElse(
                Integration.doubtful(
                    Integration.Way.MERGE, theirs, "it could not be tried out first"));
    return problem
        .remedy(
            integration.doubt().isEmpty()
                ? Remedy.safe(integration.description(), integration.cleanly(git))
                : Remedy.risky(
                    integration.description(),
                    sideEffects(integration),
                    integration.regardless(git)))
        .remedy(
            Remedy.manual(
                "take theirs, and lose your uncommitted changes and "
                    + Steps.naming(Commits.described(git, List.of(theirs + "..HEAD"))),
                git.command("reset", "--hard", theirs)));
  }

  private static List<String> sideEffects(Integration integration) {
    return List.of(
        "it is not certain to be clean: " + integration.doubt().orElseThrow(),
        "it may stop with conflicts in your files, for you to resolve; nobody's commits are dropped");
  }

  /** What a rehearsal shows; empty if none can be held. */
  static <T> Optional<T> rehearsed(Git git, Function<Rehearsal, Optional<T>> trial) {
    try (Rehearsal rehearsal = new Rehearsal(git)) {
      return trial.apply(rehearsal);
    } catch (IOException | BclException impossible) {
      git.context().checkCancelled();
      return Optional.empty();
    }
  }
}

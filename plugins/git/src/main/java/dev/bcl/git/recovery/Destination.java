package dev.bcl.git.recovery;

import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.git.command.Git;
import dev.bcl.git.state.Refs;
import java.util.List;
import java.util.Optional;

/** A push has no remote to go to, or two branches that it could mean. */
final class Destination {
  private Destination() {}

  static Optional<Problem> noRemote(Invocation run) {
    Git git = run.git();
    if (!run.is("push")
        || !run.exited(128)
        || !Refs.remotes(git).isEmpty()
        || !run.operand(0).map("origin"::equals).orElse(true)) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.of("git.no-remote", "this repository has no remote to push to")
            .because(
                "A clone knows where it came from. One that was started here has to be given an address.")
            .remedy(
                Remedy.manual(
                    "add one, then push again", git.command("remote", "add", "origin", "URL")))
            .link("man:git-remote(1)"));
  }

  static Optional<Problem> otherName(Invocation run) {
    if (!run.is("push") || !run.exited(128) || !run.said(" HEAD:")) {
      return Optional.empty();
    }
    Git git = run.git();
    String branch = Refs.current(git).orElse("");
    Optional<String> followed =
        git.config("branch." + branch + ".merge").filter(ref -> !ref.equals(Refs.HEADS + branch));
    Optional<String> remote = Upstream.remote(run, branch);
    if (followed.isEmpty() || remote.isEmpty()) {
      return Optional.empty();
    }
    String other = followed.get().replaceFirst("^refs/heads/", "");
    return Optional.of(
        Problem.of(
                "git.upstream-differs",
                "the branch " + branch + " follows one of another name, " + other)
            .field("branch", branch)
            .because(
                "It was started from the remote's "
                    + other
                    + ", and git will not guess which of the two you mean to push to.")
            .remedy(
                Remedy.risky(
                    "push it under its own name",
                    List.of(
                        branch
                            + " follows "
                            + remote.get()
                            + "/"
                            + branch
                            + " from now on, and no longer "
                            + other),
                    Upstream.publish(run, remote.get(), branch)))
            .remedy(
                Remedy.manual(
                    "add your commits to the remote's " + other,
                    git.command("push", remote.get(), "HEAD:" + followed.get())))
            .link("man:git-push(1)"));
  }
}

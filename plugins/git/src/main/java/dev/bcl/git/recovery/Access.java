package dev.bcl.git.recovery;

import dev.bcl.api.CommandResult;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.git.command.Git;
import dev.bcl.git.state.GitDirectory;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Git finds no repository here, or will not trust the one that it finds. */
final class Access {
  private Access() {}

  static Optional<Problem> failure(Invocation run) {
    boolean needsNone =
        run.is("init", "clone", "ls-remote", "help", "version", "apply", "hash-object")
            || run.has("--global", "--system", "--no-index");
    boolean possible = run.exited(128) || (run.exited(129) && run.is("diff"));
    return possible && !needsNone ? problem(run.git()) : Optional.empty();
  }

  static Optional<Problem> problem(Git git) {
    CommandResult probe = git.result(git.query("rev-parse", "--git-dir").untranslated());
    if (probe.stderr().contains("safe.directory")) {
      return GitDirectory.around(git.directory())
          .map(repository -> untrusted(git, repository.top()));
    }
    if (!probe.stderr().contains("not a git repository")) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.of("git.not-a-repository", git.directory() + " is not in a git repository")
            .because(
                "Git looks for a repository in this folder and in each one above it. REPO FIND lists those below.")
            .remedy(
                Remedy.manual(
                    "change to the repository's folder, or start a repository here",
                    git.command("init")))
            .link("man:git-init(1)"));
  }

  private static Problem untrusted(Git git, Path top) {
    return Problem.of("git.dubious-ownership", "the repository " + top + " belongs to another user")
        .field("repository", top)
        .because(
            "A repository's settings and hooks can run programs as you, so git refuses one that someone else owns.")
        .remedy(
            Remedy.risky(
                    "trust this repository",
                    List.of(
                        "the settings and hooks of "
                            + top
                            + " can run any program as you, from now on"),
                    git.command("config", "--global", "--add", "safe.directory", top.toString())
                        .describedAs("trust the repository"))
                .thenAgain())
        .link("man:git-config(1)");
  }
}

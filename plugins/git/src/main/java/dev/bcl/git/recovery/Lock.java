package dev.bcl.git.recovery;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Execution;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Remedy;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Another git holds the index, or one that crashed left its lock behind. */
final class Lock {
  private static final int TRIES = 50;
  private static final long PAUSE_MILLIS = 100;

  private Lock() {}

  static Optional<Problem> failure(Invocation run) {
    if (!run.said("index.lock")) {
      return Optional.empty();
    }
    Path lock =
        run.git()
            .context()
            .path(run.git().read("rev-parse", "--absolute-git-dir"))
            .resolve("index.lock");
    if (!Files.exists(lock)) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.of("git.locked", "the index is locked")
            .field("lock", lock)
            .because(
                "Git locks the index while it works, as when a commit waits for its editor. A git that was killed leaves the lock behind.")
            .remedy(
                Remedy.safe(
                        "wait a few seconds for the other git",
                        Action.doing(
                            "wait for the lock to go", execution -> await(lock, execution)))
                    .thenAgain())
            .remedy(
                Remedy.risky(
                        "delete the lock",
                        List.of(
                            "if another git is still at work, deleting "
                                + lock
                                + " can damage the index"),
                        Action.doing("delete " + lock, execution -> Files.deleteIfExists(lock)))
                    .thenAgain())
            .link("man:gitrepository-layout(5)"));
  }

  /** If the lock outlasts the wait, the command fails again and so keeps its problem. */
  private static void await(Path lock, Execution execution) throws InterruptedIOException {
    try {
      for (int i = 0; i < TRIES && Files.exists(lock); i++) {
        execution.checkCancelled();
        Thread.sleep(PAUSE_MILLIS);
      }
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }
}

package dev.bcl.git.recovery;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/**
 * Recognises git's everyday errors. Messages may be translated, so each rule goes by the exit
 * status, the state of the repository, and marks such as commands that git quotes.
 */
@Component
@RecipeFor(programs = "git", always = true)
public final class GitRecipe implements Recipe {
  private static final int HIGHEST_OWN_STATUS = 129;

  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    if (!attempt.errorCode().isEmpty() || attempt.exitCode() > HIGHEST_OWN_STATUS) {
      return Optional.empty();
    }
    try {
      return Invocation.of(attempt, context)
          .flatMap(run -> run.exited(0) ? Conflicts.afterAutostash(run) : failure(run.unaliased()));
    } catch (BclException unanswered) {
      return Optional.empty();
    }
  }

  private static Optional<Problem> failure(Invocation run) {
    return Stream.<Function<Invocation, Optional<Problem>>>of(
            Mistyped::subcommand,
            Access::failure,
            Lock::failure,
            Identity::unknown,
            Destination::noRemote,
            Upstream::detached,
            Upstream::missingForPush,
            Upstream::missingForPull,
            Destination::otherName,
            RejectedPush::failure,
            Mistyped::refspec,
            Conflicts::failure,
            Divergence::unrelated,
            LocalChanges::blockingUpdate,
            Divergence::stoppedPull,
            LocalChanges::blockingSwitch,
            Mistyped::branch,
            Refusals::unmergedBranch,
            Refusals::nothingToCommit,
            Refusals::ignoredFile,
            Refusals::remoteExists)
        .flatMap(rule -> rule.apply(run).stream())
        .findFirst();
  }
}

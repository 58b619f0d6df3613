package dev.bcl.git.recovery;

import dev.bcl.api.Context;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.git.command.Git;
import dev.bcl.git.integration.Integration;
import dev.bcl.git.state.Operation;
import dev.bcl.git.state.Pending;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Recognises why a verb stopped by itself, with no git command that failed. */
@Component
@RecipeFor(programs = {"REPO", "COMMIT", "BRANCH", "INDEX"})
public final class VerbRecipe implements Recipe {
  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    if (attempt.errorCode().equals(Integration.IN_DOUBT)) {
      return Divergence.stoppedSync(Git.here(context));
    }
    if (attempt.errorCode().equals(Pending.UNRESOLVED)) {
      Git here = Git.here(context);
      return Optional.of(Pending.conflicts(here))
          .filter(files -> !files.isEmpty())
          .map(files -> Conflicts.unresolved(files, Operation.underWay(here)));
    }
    if (!attempt.errorCode().equals(Git.UNANSWERED)) {
      return Optional.empty();
    }
    Stream<Path> named =
        attempt.program().equals("REPO")
            ? attempt.arguments().stream().skip(1).map(context::path).filter(Files::isDirectory)
            : Stream.empty();
    Git git =
        named.findFirst().map(folder -> Git.in(context, folder)).orElseGet(() -> Git.here(context));
    return Access.problem(git);
  }
}

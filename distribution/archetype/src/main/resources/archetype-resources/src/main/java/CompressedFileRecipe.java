package ${package};

import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.api.recovery.Remedy;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Explains one way in which cksum fails, for EXPLAIN and RETRY. */
@Component
@RecipeFor(programs = "cksum")
public final class CompressedFileRecipe implements Recipe {
  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    // The files tell what happened in any language, which the error's text does not.
    List<String> files = attempt.arguments().stream().filter(word -> !word.equals("--")).toList();
    if (files.size() != 1) {
      return Optional.empty();
    }
    String file = files.get(0);
    String compressed = file + ".gz";
    if (Files.exists(context.path(file)) || !Files.isRegularFile(context.path(compressed))) {
      return Optional.empty();
    }
    NativeCommand again = attempt.command().argv(List.of("cksum", "--", compressed));
    return Optional.of(
        Problem.of("${artifactId}.compressed", file + " has been compressed")
            .because("gzip replaces a file with one whose name ends in .gz.")
            .remedy(Remedy.safe("read " + compressed + " instead", again)));
  }
}

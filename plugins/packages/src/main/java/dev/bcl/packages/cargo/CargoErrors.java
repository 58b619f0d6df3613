package dev.bcl.packages.cargo;

import dev.bcl.api.Context;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.packages.query.Folders;
import dev.bcl.packages.query.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** The failures of {@code cargo install}. */
@Component
@RecipeFor(programs = "cargo")
public final class CargoErrors implements Recipe {
  private static final Pattern IN_THE_WAY =
      Pattern.compile("binary `([^`/]+)` already exists in destination");
  private static final Pattern MISSING =
      Pattern.compile("could not find `([\\w-]+)` in registry `[^`]*` with version `([^`]*)`");

  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    if (!attempt.arguments().contains("install")) {
      return Optional.empty();
    }
    List<String> taken =
        IN_THE_WAY.matcher(attempt.stderr()).results().map(match -> match.group(1)).toList();
    if (!taken.isEmpty()) {
      return Optional.of(inTheWay(taken, attempt, context));
    }
    return MISSING
        .matcher(attempt.stderr())
        .results()
        .findFirst()
        .map(
            match ->
                match.group(2).equals("*")
                    ? Problem.of(
                            "cargo.unknown-package",
                            "The registry has no crate " + match.group(1) + ".")
                        .field("packages", List.of(match.group(1)))
                        .because(
                            "The name is wrong. A crate need not have the name of its executable.")
                        .remedy(
                            Remedy.manual("look for the name: PACKAGE SEARCH " + match.group(1)))
                    : Problem.of(
                            "cargo.unknown-version",
                            "The registry has no "
                                + match.group(1)
                                + " of version "
                                + match.group(2)
                                + ".")
                        .because(
                            "That version was never published or has been yanked, or the name is wrong.")
                        .remedy(
                            Remedy.manual(
                                "see the latest version: PACKAGE SHOW "
                                    + match.group(1)
                                    + " --manager cargo")));
  }

  private static Problem inTheWay(List<String> names, Attempt attempt, Context context) {
    Problem problem =
        Problem.of("cargo.file-exists", "Another " + String.join(", ", names) + " is in the way.")
            .field("executables", names)
            .because(
                "cargo does not replace an executable that is not the crate's own. PACKAGE WHICH tells whose it is.");
    Path own = Folders.personalPrefix(context);
    if (attempt.arguments().stream().noneMatch(word -> word.startsWith("--root"))
        && names.stream().noneMatch(name -> Files.exists(own.resolve("bin").resolve(name)))) {
      problem =
          problem.remedy(
              Remedy.safe(
                  "install into " + own.resolve("bin") + " and leave the other as it is",
                  Words.withOptions(attempt.command(), "--root", own.toString())));
    }
    return problem.remedy(
        Remedy.risky(
            "replace it",
            names.stream().map(name -> "overwrites the installed " + name).toList(),
            Words.withOptions(attempt.command(), "--force")));
  }
}

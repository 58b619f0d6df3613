package dev.bcl.packages.python;

import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Step;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.packages.query.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** pipx ends with status 0 though it left out what was asked for. */
@Component
@RecipeFor(programs = "pipx", always = true)
public final class PipxSkips implements Recipe {
  private static final Pattern IN_THE_WAY =
      Pattern.compile("File exists at (.{1,1000}?) and points to");
  private static final Pattern PRESENT =
      Pattern.compile("'(\\w[\\w.-]*)' already seems to be installed");

  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    List<String> asked = Words.after("install", attempt.arguments());
    if (attempt.exitCode() != 0 || asked.isEmpty()) {
      return Optional.empty();
    }
    // pipx wraps its messages to the terminal's width.
    String said = (attempt.stdout() + attempt.stderr()).replaceAll("\\s+", " ");
    NativeCommand forced = Words.withOptions(attempt.command(), "--force");
    List<String> files = IN_THE_WAY.matcher(said).results().map(match -> match.group(1)).toList();
    if (!files.isEmpty()) {
      return Optional.of(
          Problem.of("pipx.file-exists", String.join(", ", files) + " is in the way.")
              .field("path", files.get(0))
              .because(
                  "The application is installed, but its name still runs the other program. PACKAGE WHICH tells whose that is.")
              .remedy(
                  Remedy.risky(
                      "replace it",
                      files.stream().map(file -> "overwrites " + file).toList(),
                      forced)));
    }
    List<String> present = PRESENT.matcher(said).results().map(match -> match.group(1)).toList();
    if (present.isEmpty()) {
      return Optional.empty();
    }
    String names = String.join(", ", present);
    boolean latest = asked.stream().allMatch(PackageIndex::isName);
    return Optional.of(
        Problem.of(
                "pipx.already-installed", names + " is already installed, and was left as it is.")
            .field("packages", present)
            .because("pipx install never changes an installed application.")
            .remedy(
                latest
                    ? Remedy.safe(
                        "upgrade " + names,
                        present.stream()
                            .map(name -> attempt.command().argv(List.of("pipx", "upgrade", name)))
                            .toArray(Step[]::new))
                    : Remedy.risky(
                        "install it again",
                        List.of("replaces the installed version of " + names),
                        forced)));
  }
}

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
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** An installation that pip refused, or for which pip or pipx found nothing. */
@Component
@RecipeFor(programs = {"pip", "pip3", "pipx", "python", "python3"})
public final class PipErrors implements Recipe {
  private static final Pattern MISSING =
      Pattern.compile("No matching distribution found for ([\\w.-]+)");
  private static final Pattern VERSIONS = Pattern.compile("\\(from versions: (\\d[^)]*)\\)");
  private static final Set<String> HARMLESS_OPTIONS =
      Set.of("--user", "-U", "--upgrade", "-q", "--quiet");

  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    if (attempt.program().startsWith("python")
        && !Words.after("-m", attempt.arguments()).contains("pip")) {
      return Optional.empty();
    }
    String errors = attempt.stderr();
    if (errors.contains("externally-managed-environment")) {
      return Optional.of(managed(attempt, context));
    }
    Matcher missing = MISSING.matcher(errors);
    if (!missing.find()) {
      return Optional.empty();
    }
    String name = missing.group(1);
    if (PackageIndex.isUnreachable(errors)) {
      return Optional.of(
          Problem.of("pip.unreachable", "The package index cannot be reached.")
              .because(
                  "pip says that "
                      + name
                      + " was not found, but it got no answer at all. Check the network and any proxy."));
    }
    Matcher versions = VERSIONS.matcher(errors);
    return Optional.of(
        versions.find()
            ? Problem.of(
                    "pip.unknown-version", "The index does not have that version of " + name + ".")
                .field("versions", List.of(versions.group(1).split(", ")))
                .because("It has " + versions.group(1) + ".")
            : Problem.of("pip.unknown-package", "The index has no package " + name + ".")
                .field("packages", List.of(name))
                .because("The name is wrong, or no release suits this Python and platform.")
                .remedy(Remedy.manual("ask the other managers: PACKAGE SEARCH " + name)));
  }

  private static Problem managed(Attempt attempt, Context context) {
    Problem problem =
        Problem.of(
                "pip.externally-managed",
                "This Python belongs to the system, so pip leaves it alone.")
            .because(
                "The system's own tools run on its modules. An application belongs in pipx, and a library in a virtual environment.")
            .link("https://peps.python.org/pep-0668/");
    List<String> wanted =
        Words.after("install", attempt.arguments()).stream()
            .filter(word -> !HARMLESS_OPTIONS.contains(word))
            .toList();
    if (!wanted.isEmpty()
        && wanted.stream().allMatch(word -> PackageIndex.isName(word.split("[\\[=<>~!]", 2)[0]))) {
      problem =
          problem.remedy(
              context.findProgram("pipx").isEmpty()
                  ? Remedy.manual("install pipx (PACKAGE INSTALL pipx), then RETRY")
                  : Remedy.safe(
                      "install "
                          + String.join(", ", wanted)
                          + " with pipx, which takes applications only",
                      wanted.stream()
                          .map(
                              word ->
                                  attempt
                                      .command()
                                      .argv(List.of("pipx", "install", word))
                                      .elevated(false))
                          .toArray(Step[]::new)));
    }
    return problem
        .remedy(
            Remedy.manual(
                "make a virtual environment, and use its .venv/bin/pip",
                NativeCommand.of("python3", "-m", "venv", ".venv")))
        .remedy(
            Remedy.risky(
                "change the system's Python anyway",
                List.of("may hide or replace modules that the system's own tools need"),
                Words.withOptions(attempt.command(), "--break-system-packages")));
  }
}

package dev.bcl.packages.go;

import dev.bcl.api.Context;
import dev.bcl.api.plan.Step;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.packages.query.Words;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The ways of installing a Go program that no longer work, or never did. */
@Component
@RecipeFor(programs = "go")
public final class GoErrors implements Recipe {
  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    String errors = attempt.stderr();
    if (errors.contains("requires a version when current directory is not in a module")
        || errors.contains("version is required when current directory is not in a module")) {
      return Optional.of(
          installing(
              Problem.of("go.needs-version", "go install needs a version outside a module.")
                  .because("There is no go.mod here to take it from."),
              "install",
              attempt));
    }
    if (errors.contains("'go get' is no longer supported outside a module")) {
      return Optional.of(
          installing(
              Problem.of("go.get-outside-module", "go get no longer installs programs.")
                  .because(
                      "It only changes the dependencies of a module. go install takes its place."),
              "get",
              attempt));
    }
    return attempt.arguments().contains("install")
            && errors.contains("missing dot in first path element")
        ? Optional.of(
            Problem.of("go.short-name", "go needs the program's full import path.")
                .because(
                    "Go has no short names. The path starts with a host, as in example.com/owner/tool.")
                .remedy(
                    Remedy.manual(
                        "take the path from the program's own instructions, or ask the other managers with PACKAGE SEARCH")))
        : Optional.empty();
  }

  /**
   * go installs from one module at a time, so each path gets a command. The options that only "go
   * get" has are dropped.
   */
  private static Problem installing(Problem problem, String subcommand, Attempt attempt) {
    List<String> words = Words.after(subcommand, attempt.arguments());
    int firstPath = words.size();
    while (firstPath > 0
        && words.get(firstPath - 1).matches("[a-z0-9][a-z0-9-]*\\.[a-z0-9.-]+/\\S+")) {
      firstPath--;
    }
    List<String> options =
        words.subList(0, firstPath).stream().filter(word -> !word.matches("-[udt](=.*)?")).toList();
    List<String> paths =
        words.subList(firstPath, words.size()).stream()
            .map(path -> path.contains("@") ? path : path + "@latest")
            .toList();
    return paths.isEmpty()
        ? problem
        : problem
            .link("https://go.dev/ref/mod#go-install")
            .remedy(
                Remedy.safe(
                    "install " + String.join(", ", paths),
                    paths.stream()
                        .map(
                            path ->
                                attempt
                                    .command()
                                    .argv(List.of(attempt.command().argv().get(0), "install"))
                                    .args(options)
                                    .args(path))
                        .toArray(Step[]::new)));
  }
}

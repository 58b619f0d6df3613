package dev.bcl.packages.npm;

import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.packages.query.Folders;
import dev.bcl.packages.query.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** npm's failures, which it names by a code. */
@Component
@RecipeFor(programs = "npm")
public final class NpmErrors implements Recipe {
  private static final Set<String> INSTALLS = Set.of("install", "i", "in", "add");
  private static final Pattern WANTED =
      Pattern.compile("No matching version found for (@?[^@\\s]+)@");

  /** A line such as "npm error path /x", which before npm 10 began "npm ERR!". */
  static String field(String name, String errors) {
    Matcher line = Pattern.compile("(?m)^npm (?:error|ERR!) " + name + " (.+)$").matcher(errors);
    return line.find() ? line.group(1).strip() : "";
  }

  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    List<String> words = attempt.arguments();
    boolean global =
        words.contains("-g") || words.contains("--global") || words.contains("--location=global");
    String path = field("path", attempt.stderr());
    return switch (field("code", attempt.stderr())) {
      case "EACCES" ->
          global && !path.contains("_cacache")
              ? Optional.of(forbidden(attempt, path, context))
              : Optional.empty();
      case "EEXIST" ->
          global
              ? Optional.of(
                  Problem.of("npm.file-exists", path + " is in the way.")
                      .field("path", path)
                      .because(
                          "npm does not replace an executable that is not the package's own. PACKAGE WHICH tells whose it is.")
                      .remedy(
                          Remedy.risky(
                              "replace it",
                              List.of("overwrites " + path + ", and any other file in the way"),
                              Words.withOptions(attempt.command(), "--force"))))
              : Optional.empty();
      case "ETARGET" ->
          WANTED
              .matcher(attempt.stderr())
              .results()
              .findFirst()
              .map(
                  match ->
                      Problem.of(
                              "npm.unknown-version",
                              "The registry does not have that version of " + match.group(1) + ".")
                          .because("It was never published, or has been withdrawn.")
                          .remedy(
                              Remedy.manual(
                                  "list the versions",
                                  NativeCommand.of(
                                      "npm", "view", "--", match.group(1), "versions"))));
      case "E404" ->
          Optional.of(
              Problem.of("npm.unknown-package", "The registry has no such package.")
                  .because(
                      "The name is wrong, or the package is private and you are not logged in.")
                  .remedy(Remedy.manual("look for the name with PACKAGE SEARCH")));
      default -> Optional.empty();
    };
  }

  private static Problem forbidden(Attempt attempt, String path, Context context) {
    Problem problem =
        Problem.of("npm.needs-root", "npm may not write to " + path + ".")
            .field("path", path)
            .because(
                "Its global folder belongs to another user. Under ~/.local you need no root; the executables then go to ~/.local/bin, which must be on PATH.");
    Path own = Folders.personalPrefix(context);
    if (attempt.arguments().stream().anyMatch(INSTALLS::contains)
        && !path.startsWith(own.toString())) {
      problem =
          problem.remedy(
              Remedy.safe(
                  "install under " + own,
                  Words.withOptions(
                      attempt.command().elevated(false), "--prefix", own.toString())));
    }
    return attempt.command().isElevated()
        ? problem
        : problem.remedy(
            Remedy.risky(
                "run it as root",
                List.of("runs npm and the package's install scripts as root, through sudo"),
                attempt.command().elevated(true)));
  }
}

package dev.bcl.packages.apt;

import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.api.text.ShellWords;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** apt could not find, fetch or satisfy what was asked for. */
@Component
@RecipeFor(programs = {"apt", "apt-get"})
public final class Unavailable implements Recipe {
  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    Wording wording = Wording.of(attempt, context);
    AptLine line = AptLine.of(attempt.command());
    String errors = attempt.stderr();
    Remedy update =
        Remedy.safe("fetch the lists of packages, then run it again", line.preparing("update"))
            .thenAgain();
    List<String> unknown = wording.subjects(errors, "Unable to locate package %s");
    if (!unknown.isEmpty()) {
      return Optional.of(
          Problem.of(
                  "apt.unknown-package", "apt knows no package " + String.join(", ", unknown) + ".")
              .field("packages", unknown)
              .because(
                  "The name is wrong, or apt's lists are missing or old. A package need not have the name of its executable.")
              .remedy(update)
              .remedy(
                  Remedy.manual(
                      "look for the name: PACKAGE SEARCH " + ShellWords.quote(unknown.get(0)))));
    }
    List<String> virtual = wording.subjects(errors, "Package '%s' has no installation candidate");
    if (!virtual.isEmpty()) {
      return Optional.of(
          Problem.of("apt.no-candidate", "No source offers " + String.join(", ", virtual) + ".")
              .field("packages", virtual)
              .because(
                  "Other packages mention the name, but it is obsolete, only stands for other packages, or comes from a source that is not set up.")
              .link("man:sources.list(5)")
              .remedy(
                  Remedy.manual(
                      "see which packages provide it",
                      NativeCommand.of("apt-cache", "showpkg", "--").args(virtual))));
    }
    if (wording.says(errors, "Version '%s' for '%s' was not found")) {
      List<String> pinned =
          line.operands().stream()
              .filter(word -> word.contains("="))
              .map(word -> word.split("=", 2)[0])
              .toList();
      return Optional.of(
          Problem.of("apt.unknown-version", "apt's sources do not have that version.")
              .because("A version must be written in full, and most sources keep only the latest.")
              .remedy(
                  Remedy.manual(
                      "list the versions",
                      NativeCommand.of("apt-cache", "policy", "--").args(pinned))));
    }
    if (!line.operation().equals("update")
        && wording.says(
            errors,
            "Unable to fetch some archives, maybe run apt-get update or try with --fix-missing?",
            "Failed to fetch %s  %s")) {
      return Optional.of(
          Problem.of("apt.fetch-failed", "apt could not download a package.")
              .because(
                  "Its lists name a file that the source has since replaced, or the source cannot be reached.")
              .remedy(update));
    }
    List<String> unmet =
        wording.under(
            attempt.stdout() + "\n" + errors,
            "The following packages have unmet dependencies:",
            "Unsatisfied dependencies:");
    if (wording.says(
        errors,
        "Unmet dependencies. Try 'apt --fix-broken install' with no packages (or specify a solution).")) {
      return Optional.of(
          Problem.of("apt.broken", "An installed package lacks its dependencies.")
              .field("unmet", unmet)
              .because(
                  "apt changes nothing else until that is mended. It often follows dpkg -i.\n"
                      + String.join("\n", unmet))
              .studiedBy(problem -> mended(problem, line, context)));
    }
    return unmet.isEmpty()
            && !wording.says(errors, "Unable to correct problems, you have held broken packages.")
        ? Optional.empty()
        : Optional.of(
            Problem.of("apt.unmet-dependencies", "The dependencies cannot be met.")
                .field("unmet", unmet)
                .because(
                    String.join("\n", unmet)
                        + "\napt's \"held broken packages\" need not mean a hold. Usually the package was built for another release, or a source is missing.")
                .remedy(Remedy.manual("check the holds", NativeCommand.of("apt-mark", "showhold")))
                .remedy(
                    Remedy.manual("check the sources", NativeCommand.of("apt-cache", "policy"))));
  }

  private static Problem mended(Problem problem, AptLine line, Context context) {
    NativeCommand mend = line.preparing("install").args("--fix-broken", "-y");
    Simulation simulation = Simulation.of(mend, context);
    if (!simulation.result().succeeded()) {
      return problem;
    }
    return problem.remedy(
        simulation.losses().isEmpty()
            ? Remedy.safe(
                    "install the missing dependencies, then run it again", mend.args("--no-remove"))
                .thenAgain()
            : Remedy.risky("mend the dependencies, then run it again", simulation.losses(), mend)
                .thenAgain());
  }
}

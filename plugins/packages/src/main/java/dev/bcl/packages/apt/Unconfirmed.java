package dev.bcl.packages.apt;

import dev.bcl.api.Context;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.api.recovery.Remedy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * apt stopped where it needed a person's agreement. A simulation shows what agreeing would cost.
 */
@Component(property = "service.ranking:Integer=1")
@RecipeFor(programs = {"apt", "apt-get"})
public final class Unconfirmed implements Recipe {
  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    Wording wording = Wording.of(attempt, context);
    AptLine line = AptLine.of(attempt.command());
    List<String> keptBack = KeptBack.names(wording, attempt.stdout());
    return recognised(attempt, wording)
        .map(problem -> keptBack.isEmpty() ? problem : problem.field("kept_back", keptBack))
        .map(
            problem ->
                problem.link("man:apt-get(8)").studiedBy(found -> agreeing(found, line, context)));
  }

  private static Optional<Problem> recognised(Attempt attempt, Wording wording) {
    String errors = attempt.stderr();
    if (wording.says(
        errors,
        "Held packages were changed and -y was used without --allow-change-held-packages.")) {
      return Optional.of(
          Problem.of("apt.held", "The command would change a package that is on hold.")
              .because("A hold keeps a package at its version, and -y does not override it."));
    }
    if (wording.says(
        errors, "Packages were downgraded and -y was used without --allow-downgrades.")) {
      return Optional.of(
          Problem.of("apt.downgrade", "The command would downgrade a package.")
              .because(
                  "An older version may not read what a newer one wrote, so -y does not allow it."));
    }
    if (wording.says(errors, "Packages need to be removed but remove is disabled.")) {
      return Optional.of(
          Problem.of("apt.needs-removal", "The command would remove a package.")
              .because("--no-remove forbids that."));
    }
    return attempt.exitCode() == 1 && wording.says(attempt.stdout(), "Abort.")
        ? Optional.of(
            Problem.of("apt.unconfirmed", "apt asked whether to continue, and got no yes.")
                .because(
                    "The answer was no, or there was no terminal to answer at. Nothing was changed."))
        : Optional.empty();
  }

  private static Problem agreeing(Problem problem, AptLine line, Context context) {
    Simulation simulation = Simulation.of(line.toCommand(), context);
    if (!simulation.result().succeeded()) {
      return problem;
    }
    List<String> holds = simulation.changedHolds();
    List<String> effects = new ArrayList<>(simulation.losses());
    holds.forEach(name -> effects.add("changes " + name + " and ends its hold"));
    AptLine agreed = line.agreed().without("--no-remove");
    agreed = simulation.removed().isEmpty() ? agreed.with("--no-remove") : agreed;
    agreed = holds.isEmpty() ? agreed : agreed.with("--allow-change-held-packages");
    agreed = simulation.downgraded().isEmpty() ? agreed : agreed.with("--allow-downgrades");
    return problem.remedy(
        effects.isEmpty()
            ? Remedy.safe("answer yes, and remove nothing", agreed.toCommand())
            : Remedy.risky("let apt make these changes", effects, agreed.toCommand()));
  }
}

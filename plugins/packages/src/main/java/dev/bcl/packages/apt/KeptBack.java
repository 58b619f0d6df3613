package dev.bcl.packages.apt;

import dev.bcl.api.Context;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Component;

/**
 * An upgrade that ended well and left packages behind. apt prints one list for several causes,
 * which simulations tell apart.
 */
@Component
@RecipeFor(
    programs = {"apt", "apt-get"},
    always = true)
public final class KeptBack implements Recipe {
  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    AptLine line = AptLine.of(attempt.command());
    if (attempt.exitCode() != 0 || !line.isUpgrade()) {
      return Optional.empty();
    }
    Wording wording = Wording.of(attempt, context);
    List<String> printed = names(wording, attempt.stdout());
    boolean reported =
        !printed.isEmpty()
            || wording.says(
                attempt.stdout(), "%lu to remove and %lu not upgraded.\n", "Not Upgrading: %lu\n");
    // Under -qq, or where the output was not kept, only the state of the system can tell.
    List<String> names =
        reported || asksForHelp(line)
            ? printed
            : Simulation.of(line.toCommand(), context).keptBack();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    Problem problem =
        Problem.of("apt.kept-back", "apt kept back " + String.join(", ", names) + ".")
            .field("kept_back", names)
            .link("man:apt-get(8)");
    List<String> held = Dpkg.held(context);
    UnaryOperator<Problem> study =
        found -> new KeptBackStudy(line, names, held, context).complete(found);
    // Holds need no simulation, so the user is not told to RETRY in vain.
    return Optional.of(held.containsAll(names) ? study.apply(problem) : problem.studiedBy(study));
  }

  private static boolean asksForHelp(AptLine line) {
    return !line.without("-h", "--help", "-v", "--version").equals(line);
  }

  /** Since 2.7, apt lists phased updates apart, and apt 3 has shorter headings. */
  static List<String> names(Wording wording, String output) {
    return wording
        .listed(
            output,
            "The following packages have been kept back:",
            "The following upgrades have been deferred due to phasing:",
            "Not upgrading:",
            "Not upgrading yet due to phasing:")
        .stream()
        .sorted()
        .toList();
  }
}

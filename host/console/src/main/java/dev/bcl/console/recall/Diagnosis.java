package dev.bcl.console.recall;

import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.api.text.TerminalText;
import dev.bcl.console.registry.Boundary;
import dev.bcl.console.registry.Declared;
import dev.bcl.console.session.Session;
import dev.bcl.console.session.Surroundings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the recipes what went wrong. */
public final class Diagnosis {
  private Diagnosis() {}

  /** Whether any recipe would be asked, which is known without starting a bundle. */
  static boolean isWanted(String program, boolean failed, Session session) {
    for (Declared recipe : session.host().services().declared(Recipe.class)) {
      if (failed || (recipe.is("always") && recipe.covers("programs", program))) {
        return true;
      }
    }
    return false;
  }

  /**
   * The first problem that a recipe sees, those for the program or its class before those for all.
   */
  public static Optional<Problem> of(
      Attempt attempt, boolean failed, Path directory, Surroundings caller) {
    Session there = caller.session().copy();
    there.moveTo(attempt.command().directory().map(directory::resolve).orElse(directory));
    Surroundings context = new Surroundings(there, null);
    for (String name : List.of(attempt.program(), "*")) {
      for (Recipe recipe :
          there
              .host()
              .services()
              .matching(
                  Recipe.class,
                  declared ->
                      (failed || declared.is("always")) && declared.list("programs").contains(name),
                  caller::warn)) {
        Optional<Problem> problem =
            Boundary.optional(
                caller,
                "a recipe for " + attempt.program(),
                () -> recipe.diagnose(attempt, context));
        if (problem.isPresent()) {
          return problem;
        }
      }
    }
    return Optional.empty();
  }

  /** The quiet line that says what RETRY would do. */
  public static String hint(Problem problem) {
    Optional<Remedy> safe =
        problem.remedies().stream().filter(remedy -> remedy.kind() == Remedy.Kind.SAFE).findFirst();
    Optional<Remedy> risky =
        problem.remedies().stream()
            .filter(remedy -> remedy.kind() == Remedy.Kind.RISKY)
            .findFirst();
    String summary = problem.summary().replaceFirst("\\.$", "");
    String offer =
        safe.map(remedy -> "RETRY will " + remedy.description())
            .or(() -> risky.map(remedy -> "RETRY --FORCE can " + remedy.description()))
            .orElse(problem.needsStudy() ? summary + ". RETRY will do what risks nothing" : "");
    return TerminalText.oneLine(
        offer.isEmpty() ? summary + "; EXPLAIN tells more" : offer + "; EXPLAIN tells why");
  }
}

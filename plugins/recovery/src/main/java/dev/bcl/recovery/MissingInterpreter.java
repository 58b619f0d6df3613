package dev.bcl.recovery;

import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.api.recovery.Remedy;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** A script names an interpreter that is not there. */
@Component(property = "service.ranking:Integer=20")
@RecipeFor(programs = "*")
public final class MissingInterpreter implements Recipe {
  private static final int NOT_FOUND = 127;

  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    return Optional.of(attempt)
        .filter(failed -> failed.exitCode() == NOT_FOUND)
        .flatMap(failed -> Script.of(failed, context))
        .filter(
            script ->
                !script.interpreter().isEmpty() && context.findProgram(script.program()).isEmpty())
        .map(script -> problem(script, attempt, context));
  }

  private static Problem problem(Script script, Attempt attempt, Context context) {
    String name = NativeCommand.programName(script.program());
    Problem problem =
        Problem.of(
                "script.no-interpreter",
                attempt.command().argv().get(0)
                    + " needs "
                    + script.program()
                    + ", which is not there.")
            .because("The #! line of a script names the program that runs it.")
            .field("interpreter", script.program())
            .link("man:execve(2)");
    if (context.findProgram(name).isPresent()) {
      return problem.remedy(
          Remedy.safe("run it with the " + name + " on PATH", script.through(name, attempt)));
    }
    String successor = name.replaceFirst("[0-9.]*$", "3");
    if (context.findProgram(successor).isPresent()) {
      problem =
          problem.remedy(
              Remedy.risky(
                  "run it with " + successor,
                  List.of(
                      "the script was written for "
                          + name
                          + ", and may do something else under "
                          + successor),
                  script.through(successor, attempt)));
    }
    return problem.remedy(Remedy.manual("install " + name + ", and then RETRY"));
  }
}

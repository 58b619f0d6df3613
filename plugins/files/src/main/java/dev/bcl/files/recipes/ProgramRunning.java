package dev.bcl.files.recipes;

import dev.bcl.api.Context;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.files.changes.Transfer;
import dev.bcl.files.commands.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** {@code cp} could not write over a program that is running. */
@Component
@RecipeFor(programs = "cp")
public final class ProgramRunning implements Recipe {
  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    return Operands.of(attempt, context)
        .filter(operands -> !operands.has("f", "--force"))
        .flatMap(operands -> operands.transfer().flatMap(transfer -> of(operands, transfer)));
  }

  private static Optional<Problem> of(Operands operands, Transfer transfer) {
    List<Target> blocked =
        transfer.sources().stream()
            .filter(
                source ->
                    Files.isRegularFile(source.path())
                        && isRunning(transfer.placeOf(source).path()))
            .toList();
    List<Target> programs = blocked.stream().map(transfer::placeOf).toList();
    return blocked.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Problem.of("files.busy", Operands.named(programs) + " is running.")
                .because("The system lets nobody write into a program while it runs.")
                .field("running", Operands.words(programs))
                .remedy(
                    Remedy.risky(
                        "replace " + Operands.named(programs) + " while it runs",
                        programs.stream()
                            .map(
                                program ->
                                    "replace "
                                        + program.word()
                                        + "; what is running keeps the old code until it ends")
                            .toList(),
                        operands.again(blocked, "-f").args(transfer.destination().word())))
                .remedy(Remedy.manual("wait until it has ended, and then RETRY"))
                .link("man:cp(1)"));
  }

  private static boolean isRunning(Path program) {
    try {
      Optional<String> real = Optional.of(program.toRealPath().toString());
      return Files.isExecutable(program)
          && ProcessHandle.allProcesses()
              .anyMatch(process -> process.info().command().equals(real));
    } catch (IOException missing) {
      return false;
    }
  }
}

package dev.bcl.files.recipes;

import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.files.changes.Losses;
import dev.bcl.files.changes.Transfer;
import dev.bcl.files.commands.Target;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** {@code cp} passed a folder over. */
@Component(property = "service.ranking:Integer=10")
@RecipeFor(programs = "cp")
public final class FolderNotCopied implements Recipe {
  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    return Operands.of(attempt, context)
        .filter(operands -> !operands.has("rRa", "--recursive") && !operands.has("a", "--archive"))
        .flatMap(operands -> operands.transfer().flatMap(transfer -> of(operands, transfer)));
  }

  private static Optional<Problem> of(Operands operands, Transfer transfer) {
    List<Target> folders =
        transfer.sources().stream().filter(source -> Files.isDirectory(source.path())).toList();
    if (folders.isEmpty() || (transfer.intoFolder() && !transfer.destination().exists())) {
      return Optional.empty();
    }
    NativeCommand copy = operands.again(folders, "-R").args(transfer.destination().word());
    List<String> losses =
        folders.stream()
            .flatMap(folder -> Losses.ofCopying(folder, transfer.placeOf(folder)).stream())
            .toList();
    String description = "copy " + Operands.named(folders) + " with all that is in it";
    return Optional.of(
        Problem.of(
                "files.not-recursive",
                Operands.named(folders) + " is a folder, and was not copied.")
            .because("Without the recursive option, cp copies only files.")
            .field("folders", Operands.words(folders))
            .remedy(
                losses.isEmpty()
                    ? Remedy.safe(description, copy)
                    : Remedy.risky(description, losses, copy))
            .link("man:cp(1)"));
  }
}

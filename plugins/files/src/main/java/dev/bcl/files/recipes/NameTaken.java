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
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** {@code mkdir} or {@code ln} found the name in use. */
@Component(property = "service.ranking:Integer=-10")
@RecipeFor(programs = {"mkdir", "ln"})
public final class NameTaken implements Recipe {
  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    return Operands.of(attempt, context)
        .flatMap(
            operands ->
                attempt.program().equals("mkdir")
                    ? ofFolders(operands)
                    : operands.transfer().flatMap(transfer -> ofLinks(operands, transfer)));
  }

  /** If one of the names is still free, mkdir failed for another reason. */
  private static Optional<Problem> ofFolders(Operands operands) {
    if (!operands.all().stream().allMatch(Target::exists)) {
      return Optional.empty();
    }
    List<Target> files =
        operands.all().stream().filter(target -> !Files.isDirectory(target.path())).toList();
    Problem problem = taken(files.isEmpty() ? operands.all() : files).link("man:mkdir(1)");
    return Optional.of(
        files.isEmpty()
            ? problem
                .because("The folder is there already.")
                .remedy(
                    Remedy.safe(
                        "accept the folder that is there", operands.again(operands.all(), "-p")))
            : problem
                .because("A file has this name, so no folder can.")
                .remedy(Remedy.manual("choose another name, or move the file away")));
  }

  private static Optional<Problem> ofLinks(Operands operands, Transfer given) {
    Target name = given.destination();
    Transfer transfer =
        operands.has("nh", "--no-dereference") && given.sources().size() == 1
            ? new Transfer(given.sources(), name, name.isFolder())
            : given;
    boolean symbolic = operands.has("s", "--symbolic");
    List<Target> blocked =
        transfer.sources().stream()
            .filter(
                source -> {
                  Target link = transfer.placeOf(source);
                  return link.exists()
                      && !link.isFolder()
                      && (symbolic || source.exists())
                      && (transfer.sources().size() == 1 || !leadsTo(link, source));
                })
            .toList();
    if (blocked.isEmpty() || operands.has("f", "--force")) {
      return Optional.empty();
    }
    List<Target> links = blocked.stream().map(transfer::placeOf).toList();
    return Optional.of(
        taken(links)
            .because("ln never replaces a file unless it is told to.")
            .link("man:ln(1)")
            .remedy(
                Remedy.risky(
                    "replace " + Operands.named(links) + " with the link",
                    links.stream().map(link -> "delete the present " + link.word()).toList(),
                    operands.again(blocked, "-f").args(name.word()))));
  }

  /** Of several links, those that were made are not in the way. */
  private static boolean leadsTo(Target link, Target source) {
    try {
      return Files.isSymbolicLink(link.path())
          ? Files.readSymbolicLink(link.path()).toString().equals(source.word())
          : Files.isSameFile(link.path(), source.path());
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static Problem taken(List<Target> names) {
    return Problem.of("files.exists", "The name " + Operands.named(names) + " is taken.")
        .field("taken", Operands.words(names));
  }
}

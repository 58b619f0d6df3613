package dev.bcl.files.changes;

import static java.util.Objects.requireNonNullElse;

import dev.bcl.api.Platform;
import dev.bcl.api.plan.Effect;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.files.commands.Cmdlet;
import dev.bcl.files.commands.Commands;
import dev.bcl.files.commands.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** {@code DELETE}: {@code rm}. */
@Component
@VerbOf(noun = "FILES", name = "DELETE")
public final class Delete implements Verb {
  private static final Parameter<Boolean> RECURSIVE =
      Parameter.flag("recursive", "Delete folders with all that is in them.").alias("r");
  private static final Parameter<Boolean> FORCE =
      Parameter.flag("force", "Pass over missing files, and delete write-protected ones.")
          .alias("f");

  @Override
  public Signature signature() {
    return Signature.describing("Delete files and empty folders for good.")
        .details("It asks once, however many there are. No rows mean that nothing is done.")
        .instances(Signature.Instances.REQUIRED, Signature.Trait.LEADING_INSTANCES)
        .with(RECURSIVE, FORCE)
        .example("LIST | WHERE name ~ '\\.tmp$' | DELETE --yes", "Delete some files, unasked.")
        .example("build DELETE --recursive --dry-run", "See what deleting a folder would lose.");
  }

  @Override
  public Plan plan(Call call) {
    boolean recursive = call.get(RECURSIVE);
    List<Target> targets = new ArrayList<>(new LinkedHashSet<>(Target.all(call)));
    Set<Path> folders =
        targets.stream().filter(Target::isFolder).map(Target::path).collect(Collectors.toSet());
    if (recursive) {
      targets.removeIf(target -> isInside(target.path(), folders));
    } else if (!folders.isEmpty()) {
      // A folder can go only after what is in it.
      targets.sort(Comparator.comparing(target -> -target.path().getNameCount()));
    }
    Set<Target> present = targets.stream().filter(Target::exists).collect(Collectors.toSet());
    NativeCommand rm =
        NativeCommand.of("rm")
            .argsIf(recursive, "-r")
            .argsIf(!recursive && !folders.isEmpty(), "-d")
            .argsIf(call.get(FORCE), "-f");
    return Plan.of(
            Risk.DESTRUCTIVE,
            Commands.batched(
                call,
                targets,
                batch ->
                    (call.platform() == Platform.WINDOWS
                            ? Cmdlet.named("Remove-Item")
                                .on(batch)
                                .when(recursive, "-Recurse")
                                .when(call.get(FORCE), "-Force")
                                .command()
                            : Commands.over(rm, batch))
                        .describedAs(Commands.description("delete", batch))
                        .effects(
                            batch.stream()
                                .map(
                                    target ->
                                        new Effect(
                                            target.row().build(),
                                            () -> present.contains(target) && !target.exists()))
                                .toList())))
        .keepingGoing()
        .risking(
            targets.stream()
                .filter(present::contains)
                .map(
                    target ->
                        recursive
                            ? Losses.ofDeleting(target)
                            : "delete "
                                + target.word()
                                + (folders.contains(target.path()) ? ", if it is empty" : ""))
                .toList());
  }

  private static boolean isInside(Path path, Set<Path> folders) {
    for (Path above = path;
        above != null
            && !above.endsWith("..")
            && !Files.isSymbolicLink(requireNonNullElse(above.getParent(), above));
        above = above.getParent()) {
      if (folders.contains(above.getParent())) {
        return true;
      }
    }
    return false;
  }
}

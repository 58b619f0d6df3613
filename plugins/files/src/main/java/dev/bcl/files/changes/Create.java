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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** {@code CREATE}: {@code touch} or {@code mkdir}. */
@Component
@VerbOf(noun = "FILES", name = "CREATE")
public final class Create implements Verb {
  private static final Parameter<Boolean> FOLDER =
      Parameter.flag("folder", "Create folders.").alias("d", "directory");
  private static final Parameter<Boolean> PARENTS =
      Parameter.flag("parents", "Create the missing folders above too.").alias("p");

  @Override
  public Signature signature() {
    return Signature.describing("Create empty files, or folders.")
        .details(
            "A name that ends in a slash is a folder, and so is every name after the class DIR. A file that exists keeps its content.")
        .instances(Signature.Instances.REQUIRED, Signature.Trait.LEADING_INSTANCES)
        .with(FOLDER, PARENTS)
        .example("todo.txt CREATE", "Create a file.")
        .example("DIR CREATE out/logs --parents", "Create a folder in a new folder.");
  }

  @Override
  public Plan plan(Call call) {
    Map<Boolean, List<Target>> byKind =
        Target.all(call).stream()
            .collect(
                Collectors.partitioningBy(
                    target ->
                        call.get(FOLDER)
                            || call.noun().equals("DIR")
                            || target.word().endsWith("/")));
    List<Target> folders = byKind.getOrDefault(true, List.of());
    List<Target> files = byKind.getOrDefault(false, List.of());
    List<NativeCommand> steps =
        new ArrayList<>(
            steps(
                call,
                folders,
                NativeCommand.of("mkdir").argsIf(call.get(PARENTS), "-p"),
                "Directory"));
    List<Target> above =
        files.stream()
            .map(
                file ->
                    new Target(
                        file.sibling("").word(),
                        requireNonNullElse(file.path().getParent(), file.path())))
            .filter(folder -> call.get(PARENTS) && !folder.exists())
            .distinct()
            .toList();
    steps(call, above, NativeCommand.of("mkdir", "-p"), "Directory")
        .forEach(step -> steps.add(step.effects(List.of())));
    steps.addAll(steps(call, files, NativeCommand.of("touch"), "File"));
    return Plan.of(Risk.CHANGE, steps).keepingGoing();
  }

  private static List<NativeCommand> steps(
      Call call, List<Target> targets, NativeCommand unix, String itemType) {
    Set<Target> absent =
        targets.stream().filter(target -> !target.exists()).collect(Collectors.toSet());
    Function<Target, Effect> effect =
        target ->
            new Effect(
                target.row().build(),
                () -> target.exists() && (absent.contains(target) || itemType.equals("File")));
    if (call.platform() == Platform.WINDOWS) {
      return targets.stream()
          .map(
              target ->
                  Cmdlet.named("New-Item")
                      .then("-ItemType", itemType)
                      .with("-Path", target.word())
                      .command()
                      .describedAs("create " + target.word())
                      .effects(List.of(effect.apply(target))))
          .toList();
    }
    return Commands.batched(
        call,
        targets,
        batch ->
            Commands.over(unix, batch)
                .describedAs(Commands.description("create", batch))
                .effects(batch.stream().map(effect).toList()));
  }
}

package dev.bcl.files.listing;

import dev.bcl.api.Platform;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.files.commands.Commands;
import dev.bcl.files.commands.Target;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code LIST}: {@code ls} for a person, and rows for a verb. */
@Component
@VerbOf(noun = "FILES", name = "LIST")
public final class ListFiles implements Verb {
  private static final Parameter<Boolean> ALL =
      Parameter.flag("all", "Include names that start with a dot.").alias("a");
  private static final Parameter<Boolean> LONG =
      Parameter.flag("long", "Show modes, owners, sizes and times. Rows always have them.")
          .alias("l");
  private static final Parameter<Boolean> RECURSIVE =
      Parameter.flag("recursive", "Go into folders.").alias("r");
  private static final Parameter<Boolean> FOLLOW =
      Parameter.flag("follow", "Go into links to folders too.");

  @Override
  public Signature signature() {
    return Signature.describing("List files and folders.")
        .details(
            "Piped, it gives rows of name, path, type, size, modified, mode and owner. The type is file, directory, link or other. What cannot be read is reported, and the listing goes on.")
        .instances(
            Signature.Instances.OPTIONAL,
            Signature.Trait.LEADING_INSTANCES,
            Signature.Trait.STREAMS_INSTANCES)
        .with(ALL, LONG, RECURSIVE, FOLLOW)
        .example("LIST --all --long", "Everything here, in detail.")
        .example(
            "LIST --recursive | WHERE type == file | SORT size --descending | FIRST 10",
            "The ten largest files.");
  }

  @Override
  public Plan plan(Call call) {
    List<Target> targets = Target.all(call);
    if (call.wantsValues()) {
      Walk.Reach reach =
          new Walk.Reach(call.get(RECURSIVE) ? Long.MAX_VALUE : 1, call.get(ALL), call.get(FOLLOW));
      return Plan.reading(
          Action.yielding("read the folders", execution -> new Walk(targets, reach, execution)));
    }
    NativeCommand ls =
        NativeCommand.of("ls", call.platform() == Platform.MACOS ? "-G" : "--color=auto")
            .argsIf(call.get(ALL), "-A")
            .argsIf(call.get(LONG), "-l")
            .argsIf(call.get(RECURSIVE), "-R")
            .argsIf(call.get(FOLLOW), "-L");
    if (call.instances().isEmpty() && call.platform() != Platform.WINDOWS) {
      return Plan.reading(ls);
    }
    return Commands.showing(
        call,
        targets,
        ls,
        cmdlet ->
            cmdlet
                .when(call.get(ALL), "-Force")
                .when(call.get(RECURSIVE), "-Recurse")
                .when(!call.get(LONG), "-Name"),
        "Get-ChildItem");
  }
}

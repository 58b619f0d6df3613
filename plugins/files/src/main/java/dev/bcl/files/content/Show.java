package dev.bcl.files.content;

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.files.commands.Commands;
import dev.bcl.files.commands.Target;
import org.osgi.service.component.annotations.Component;

/** {@code SHOW}: {@code cat}. */
@Component
@VerbOf(noun = "FILES", name = "SHOW")
public final class Show implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Print files as they are.")
        .details(
            "Piped to a verb, it gives lines. READ parses a file, and LIST --long shows its details.")
        .instances(
            Signature.Instances.REQUIRED,
            Signature.Trait.LEADING_INSTANCES,
            Signature.Trait.STREAMS_INSTANCES)
        .example("notes.txt SHOW", "Print a file.");
  }

  @Override
  public Plan plan(Call call) {
    return Commands.showing(
        call,
        Target.all(call),
        NativeCommand.of("cat").parsedBy(source -> source.lines().values()),
        cmdlet -> cmdlet,
        "Get-Content");
  }
}

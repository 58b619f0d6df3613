package dev.bcl.adapters.views;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import org.osgi.service.component.annotations.Component;

/** {@code VIEW DISABLE}: undoes VIEW ENABLE. */
@Component
@VerbOf(noun = "VIEW", name = "DISABLE")
public final class DisableTable implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Show a native command's own output again when it is unpiped.")
        .with(EnableTable.COMMAND)
        .example("VIEW DISABLE docker ps", "Undo VIEW ENABLE docker ps.");
  }

  @Override
  public Plan plan(Call call) {
    return UnpipedTables.SAVED.removal(
        call,
        "command",
        Commands.named(call.all(EnableTable.COMMAND)),
        "unpiped table",
        "VIEW LIST");
  }
}

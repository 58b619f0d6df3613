package dev.bcl.adapters.views;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code VIEW DISABLE}: undoes VIEW ENABLE. */
@Component
@VerbOf(noun = "VIEW", name = "DISABLE")
@CompleterOf(name = "view.table")
public final class DisableTable implements Verb, Completer {
  private static final Parameter<String> COMMAND = EnableTable.COMMAND.completedBy("view.table");

  @Override
  public List<Candidate> complete(Completion request) {
    return UnpipedTables.SAVED.nextWords("command", request);
  }

  @Override
  public Signature signature() {
    return Signature.describing("Show a native command's own output again when it is unpiped.")
        .with(COMMAND)
        .example("VIEW DISABLE docker ps", "Undo VIEW ENABLE docker ps.");
  }

  @Override
  public Plan plan(Call call) {
    return UnpipedTables.SAVED.removal(
        call, "command", Commands.named(call.all(COMMAND)), "unpiped table", "VIEW LIST");
  }
}

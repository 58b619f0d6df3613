package dev.bcl.history.verbs;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.history.store.Store;
import java.time.Instant;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code HISTORY CLEAR}. */
@Component
@VerbOf(noun = "HISTORY", name = "CLEAR")
public final class ClearResponses implements Verb {
  private final Store store;

  /** For the component runtime. */
  @Activate
  public ClearResponses(@Reference Store store) {
    this.store = store;
  }

  @Override
  public Signature signature() {
    return Signature.describing("Forget every response and every line of the editor.")
        .traits(Signature.Trait.UNRECORDED)
        .example("HISTORY CLEAR --dry-run", "See how much would be forgotten.");
  }

  @Override
  public Plan plan(Call call) {
    return Plan.changing(Action.doing("empty the history", execution -> store.clear(execution)))
        .risking(
            List.of(
                "forget all "
                    + store.ids("", Instant.EPOCH, Long.MAX_VALUE, call).size()
                    + " responses, of every console, and the editor's lines"));
  }
}

package dev.bcl.history.recovery;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.console.spi.Response;
import dev.bcl.console.spi.Selector;
import dev.bcl.history.store.Store;
import dev.bcl.history.verbs.Chosen;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code REDO}: runs a response's pipeline again. */
@Component
@VerbOf(noun = "HISTORY", name = "REDO", bare = true)
public final class Redo implements Verb {
  private final Store store;

  /** For the component runtime. */
  @Activate
  public Redo(@Reference Store store) {
    this.store = store;
  }

  @Override
  public Signature signature() {
    return Signature.describing("Run a command again; by default the last.")
        .details(
            "It runs in its own directory, with its words as they were expanded then. A destructive plan asks again.")
        .instances(
            Signature.Instances.OPTIONAL,
            Signature.Trait.LEADING_INSTANCES,
            Signature.Trait.UNRECORDED)
        .example("!-2 REDO", "Run the command before the last one again.");
  }

  @Override
  public Plan plan(Call call) {
    Chosen chosen = new Chosen(store, call);
    Response response = chosen.one(Selector.Kind.LAST);
    Repeatable.require(response);
    return chosen
        .recollection()
        .replay(Repeatable.placed(response, call), null, chosen.concerns(response));
  }
}

package dev.bcl.history.verbs;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.history.store.Store;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code HISTORY LIST}. */
@Component
@VerbOf(noun = "HISTORY", name = "LIST")
public final class ListResponses implements Verb {
  private final Store store;

  /** For the component runtime. */
  @Activate
  public ListResponses(@Reference Store store) {
    this.store = store;
  }

  @Override
  public Signature signature() {
    return Signature.describing("List the responses of all consoles, oldest first.")
        .details("Each row has every field of its response: see HELP selectors.")
        .traits(Signature.Trait.UNRECORDED)
        .with(Listing.LIMIT, Listing.SINCE)
        .example("HISTORY LIST --since 1d | WHERE status == error", "What failed in the last day.")
        .example("HISTORY LIST | SORT duration --descending | FIRST 5", "The slowest commands.");
  }

  @Override
  public Plan plan(Call call) {
    return Listing.of("", store, call);
  }
}

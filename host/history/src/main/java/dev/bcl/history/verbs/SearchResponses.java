package dev.bcl.history.verbs;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.history.store.Store;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code HISTORY SEARCH}. */
@Component
@VerbOf(noun = "HISTORY", name = "SEARCH")
public final class SearchResponses implements Verb {
  private static final Parameter<String> TEXT =
      Parameter.argument("text", ParameterType.TEXT, "The text to look for, in any letter case.")
          .repeated();

  private final Store store;

  /** For the component runtime. */
  @Activate
  public SearchResponses(@Reference Store store) {
    this.store = store;
  }

  @Override
  public Signature signature() {
    return Signature.describing("Find the responses whose command or output holds a text.")
        .traits(Signature.Trait.UNRECORDED)
        .with(TEXT, Listing.LIMIT, Listing.SINCE)
        .example("HISTORY SEARCH permission denied", "Where that message appeared.");
  }

  @Override
  public Plan plan(Call call) {
    String text = String.join(" ", call.all(TEXT));
    if (text.isEmpty()) {
      throw BclException.usage("HISTORY SEARCH needs some text to look for");
    }
    return Listing.of(text, store, call);
  }
}

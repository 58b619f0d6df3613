package dev.bcl.history.verbs;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.text.ShellWords;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.console.spi.Response;
import dev.bcl.console.spi.Selector;
import dev.bcl.history.store.Store;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code HISTORY SHOW}. */
@Component
@VerbOf(noun = "HISTORY", name = "SHOW")
public final class ShowResponse implements Verb {
  private final Store store;

  /** For the component runtime. */
  @Activate
  public ShowResponse(@Reference Store store) {
    this.store = store;
  }

  @Override
  public Signature signature() {
    return Signature.describing("Show a response with all of its fields; by default the last.")
        .instances(
            Signature.Instances.OPTIONAL,
            Signature.Trait.LEADING_INSTANCES,
            Signature.Trait.EACH_INSTANCE,
            Signature.Trait.UNRECORDED)
        .example("!! HISTORY SHOW | TO json", "The last response, for another program.");
  }

  @Override
  public Plan plan(Call call) {
    Chosen chosen = new Chosen(store, call);
    Response response = chosen.one(Selector.Kind.LAST);
    return Plan.reading(
        Action.yielding(
            "read response " + response.id(),
            execution -> {
              Row.Builder row = response.toRow().toBuilder().chosenColumns();
              if (!call.wantsValues()) {
                row.put(
                        "executed",
                        response.executed().stream()
                            .map(ShellWords::join)
                            .collect(Collectors.joining("\n")))
                    .put("values", null);
              } else if (!response.output().truncated()) {
                row.put("values", chosen.recollection().valuesOf(response));
              }
              return Values.of(row.build());
            }));
  }
}

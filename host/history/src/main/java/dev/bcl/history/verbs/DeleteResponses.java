package dev.bcl.history.verbs;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Effect;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.history.store.Store;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code HISTORY DELETE}. */
@Component
@VerbOf(noun = "HISTORY", name = "DELETE")
public final class DeleteResponses implements Verb {
  private final Store store;

  /** For the component runtime. */
  @Activate
  public DeleteResponses(@Reference Store store) {
    this.store = store;
  }

  @Override
  public Signature signature() {
    return Signature.describing("Forget responses, so that their text is gone from the files.")
        .details("The line editor forgets the lines that hold their commands too.")
        .instances(
            Signature.Instances.REQUIRED,
            Signature.Trait.LEADING_INSTANCES,
            Signature.Trait.UNRECORDED)
        .example(
            "HISTORY SEARCH hunter2 | HISTORY DELETE --yes",
            "Forget every response that holds a word.");
  }

  @Override
  public Plan plan(Call call) {
    Chosen chosen = new Chosen(store, call);
    Map<Long, String> typed = new LinkedHashMap<>();
    call.instances().stream()
        .map(chosen::of)
        .forEach(response -> typed.put(response.id(), response.request().typed()));
    List<Long> ids = List.copyOf(typed.keySet());
    return Plan.changing(
            Action.doing(
                    "delete "
                        + (ids.size() == 1 ? "response " + ids.get(0) : ids.size() + " responses"),
                    execution -> store.delete(ids, execution))
                .effects(
                    ids.stream()
                        .map(id -> Effect.of(Row.builder().put("id", id).build()))
                        .toList()))
        .risking(ids.stream().map(id -> "forget " + id + ": " + typed.get(id)).toList());
  }
}

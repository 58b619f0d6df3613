package dev.bcl.history.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.value.Values;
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

/** {@code EXPLAIN}: says what went wrong, from what was recorded. */
@Component
@VerbOf(noun = "HISTORY", name = "EXPLAIN", bare = true)
public final class Explain implements Verb {
  private final Store store;

  /** For the component runtime. */
  @Activate
  public Explain(@Reference Store store) {
    this.store = store;
  }

  @Override
  public Signature signature() {
    return Signature.describing(
            "Say what went wrong and what can be done; by default for the last error.")
        .details(
            "It works offline and runs nothing again. Piped, it gives a record of id, typed, exit_code, meaning, problem, summary, cause, remedies, links and stderr.")
        .instances(
            Signature.Instances.OPTIONAL,
            Signature.Trait.LEADING_INSTANCES,
            Signature.Trait.EACH_INSTANCE,
            Signature.Trait.UNRECORDED)
        .example("mkdir x/y || EXPLAIN", "Learn why a command failed.");
  }

  @Override
  public Plan plan(Call call) {
    Chosen chosen = new Chosen(store, call);
    Response response = chosen.one(Selector.Kind.ERROR);
    Explanation explanation =
        new Explanation(
            response,
            chosen.recollection().diagnose(response).map(Problem::studied),
            chosen.recollection());
    return Plan.reading(
        call.wantsValues()
            ? Action.yielding(
                "explain response " + response.id(), execution -> Values.of(explanation.toRow()))
            : Action.printing(
                "explain response " + response.id(),
                (execution, out) -> out.write(explanation.text().getBytes(UTF_8))));
  }
}

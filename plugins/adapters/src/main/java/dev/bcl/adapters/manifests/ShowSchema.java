package dev.bcl.adapters.manifests;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import org.osgi.service.component.annotations.Component;

/** {@code PARSER SCHEMA}: prints the JSON Schema of command manifests. */
@Component
@VerbOf(noun = "PARSER", name = "SCHEMA")
public final class ShowSchema implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Print the JSON Schema of command manifests.")
        .example("PARSER SCHEMA", "Show it, to save for an editor.");
  }

  @Override
  public Plan plan(Call call) {
    return Plan.reading(
        call.wantsValues()
            ? Action.yielding(
                "give the schema", execution -> Values.of(Schema.shipped(execution).rules()))
            : Action.printing(
                "print the schema", (execution, out) -> out.write(Schema.text().getBytes(UTF_8))));
  }
}

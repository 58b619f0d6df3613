package dev.bcl.declarative;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.declarative.document.Schema;
import org.osgi.service.component.annotations.Component;

/** {@code BINDING SCHEMA}: prints the JSON Schema of binding files. */
@Component
@VerbOf(noun = "BINDING", name = "SCHEMA")
public final class PrintSchema implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Print the JSON Schema of binding files, for an editor.")
        .example("BINDING SCHEMA > binding.schema.json", "Save it beside a binding file.");
  }

  @Override
  public Plan plan(Call call) {
    return Plan.reading(
        Action.printing(
            "print the schema", (execution, out) -> out.write(Schema.text().getBytes(UTF_8))));
  }
}

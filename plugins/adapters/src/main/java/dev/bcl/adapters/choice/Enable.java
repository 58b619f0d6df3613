package dev.bcl.adapters.choice;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import org.osgi.service.component.annotations.Component;

/** {@code PARSER ENABLE}: undoes PARSER DISABLE. */
@Component(service = Verb.class)
@VerbOf(noun = "PARSER", name = "ENABLE")
public final class Enable extends Switching {
  @Override
  public Signature signature() {
    return Signature.describing("Undo PARSER DISABLE.")
        .with(PROGRAM)
        .example("PARSER ENABLE docker", "Get docker's output as rows again.");
  }

  @Override
  public Plan plan(Call call) {
    return switched(call, false);
  }
}

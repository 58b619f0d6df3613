package dev.bcl.adapters.choice;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import org.osgi.service.component.annotations.Component;

/** {@code PARSER DISABLE}: leaves native commands alone. */
@Component(service = Verb.class)
@VerbOf(noun = "PARSER", name = "DISABLE")
public final class Disable extends Switching {
  @Override
  public Signature signature() {
    return Signature.describing(
            "Switch off parsing, default arguments, hints and completers, for one program or for all.")
        .details("For one run, put BCL_ADAPT=off before the command.")
        .with(PROGRAM)
        .example("PARSER DISABLE docker", "Get docker's output as text lines.");
  }

  @Override
  public Plan plan(Call call) {
    return switched(call, true);
  }
}

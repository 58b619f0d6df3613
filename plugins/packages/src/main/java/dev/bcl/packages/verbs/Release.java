package dev.bcl.packages.verbs;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** {@code PACKAGE RELEASE}: ends a hold. */
@Component
@VerbOf(noun = "PACKAGE", name = "RELEASE")
public final class Release implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Let held packages be upgraded again.")
        .instances(Signature.Instances.REQUIRED, Signature.Trait.LEADING_INSTANCES)
        .with(ManagerOption.MANAGER)
        .example("PACKAGE RELEASE rg", "End the hold on ripgrep.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    return Hold.holding(call, false);
  }
}

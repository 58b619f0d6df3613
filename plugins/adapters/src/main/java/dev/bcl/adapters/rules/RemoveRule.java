package dev.bcl.adapters.rules;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import org.osgi.service.component.annotations.Component;

/** {@code PARSER REMOVE}: undoes PARSER ADD. */
@Component
@VerbOf(noun = "PARSER", name = "REMOVE")
public final class RemoveRule implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Remove a rule that PARSER ADD saved.")
        .with(AddRule.COMMAND)
        .example("PARSER REMOVE multipass list", "Read that command as before.");
  }

  @Override
  public Plan plan(Call call) {
    return Rule.SAVED.removal(
        call, "command", Commands.named(call.all(AddRule.COMMAND)), "rule", "PARSER LIST");
  }
}

package dev.bcl.adapters.rules;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code PARSER REMOVE}: undoes PARSER ADD. */
@Component
@VerbOf(noun = "PARSER", name = "REMOVE")
@CompleterOf(name = "parser.rule")
public final class RemoveRule implements Verb, Completer {
  private static final Parameter<String> COMMAND = AddRule.COMMAND.completedBy("parser.rule");

  @Override
  public List<Candidate> complete(Completion request) {
    return Rule.SAVED.nextWords("command", request);
  }

  @Override
  public Signature signature() {
    return Signature.describing("Remove a rule that PARSER ADD saved.")
        .with(COMMAND)
        .example("PARSER REMOVE multipass list", "Read that command as before.");
  }

  @Override
  public Plan plan(Call call) {
    return Rule.SAVED.removal(
        call, "command", Commands.named(call.all(COMMAND)), "rule", "PARSER LIST");
  }
}

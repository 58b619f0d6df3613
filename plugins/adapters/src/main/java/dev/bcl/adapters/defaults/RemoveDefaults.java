package dev.bcl.adapters.defaults;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code DEFAULTS REMOVE}: undoes DEFAULTS SET. */
@Component
@VerbOf(noun = "DEFAULTS", name = "REMOVE")
@CompleterOf(name = "defaults.command")
public final class RemoveDefaults implements Verb, Completer {
  private static final Parameter<String> COMMAND =
      Parameter.argument("command", ParameterType.TEXT, "The program and any subcommand.")
          .repeated()
          .completedBy("defaults.command");

  @Override
  public List<Candidate> complete(Completion request) {
    return DefaultArguments.SAVED.nextWords("command", request);
  }

  @Override
  public Signature signature() {
    return Signature.describing("Remove a command's default arguments.")
        .with(COMMAND)
        .example("DEFAULTS REMOVE docker run", "Run it as it is typed.");
  }

  @Override
  public Plan plan(Call call) {
    List<String> command = Commands.named(call.all(COMMAND));
    return DefaultArguments.SAVED.removal(
        call, "command", command, "default arguments", "DEFAULTS LIST");
  }
}

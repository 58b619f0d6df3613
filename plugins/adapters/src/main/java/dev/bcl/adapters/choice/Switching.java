package dev.bcl.adapters.choice;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.adapters.saved.OffSwitch;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Verb;
import java.util.List;
import java.util.Optional;

/** What PARSER ENABLE and PARSER DISABLE share. */
abstract class Switching implements Verb {
  static final Parameter<String> PROGRAM =
      Parameter.argument("program", ParameterType.TEXT, "The program; without it, all of them.")
          .optional();

  static Plan switched(Call call, boolean off) {
    Optional<String> program = call.find(PROGRAM).map(name -> Commands.named(List.of(name)).get(0));
    if (program.isEmpty() && call.has(PROGRAM)) {
      return Plan.changing();
    }
    return Plan.changing(
        Action.doing(
            "switch adapting " + (off ? "off" : "on") + " for " + program.orElse("all programs"),
            execution -> OffSwitch.set(program.orElse(""), off, execution)));
  }
}

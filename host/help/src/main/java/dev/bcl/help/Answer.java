package dev.bcl.help;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;

/** What HELP gives: text for a person, or values for a verb. */
record Answer(Sheet sheet, Value values) {
  Plan plan(Call call) {
    return Plan.reading(
        call.wantsValues()
            ? Action.yielding("give the help", execution -> Values.of(values))
            : Action.printing(
                "show the help", (execution, out) -> out.write(sheet.text().getBytes(UTF_8))));
  }
}

package dev.bcl.adapters.defaults;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.text.ShellWords;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import org.osgi.service.component.annotations.Component;

/** {@code DEFAULTS LIST}: shows the saved default arguments. */
@Component
@VerbOf(noun = "DEFAULTS", name = "LIST")
public final class ListDefaults implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("List the commands that have default arguments.")
        .example("DEFAULTS LIST", "Show what each one runs.");
  }

  @Override
  public Plan plan(Call call) {
    return Plan.reading(
        Action.yielding(
            "list the default arguments",
            execution ->
                Values.from(
                    DefaultArguments.all(execution).stream()
                        .map(
                            defaults ->
                                defaults.toRow().toBuilder()
                                    .put("command", ShellWords.join(defaults.command()))
                                    .put("runs", defaults.result())
                                    .build())
                        .toList())));
  }
}

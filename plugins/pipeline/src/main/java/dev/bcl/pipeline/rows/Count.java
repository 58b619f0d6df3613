package dev.bcl.pipeline.rows;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import org.osgi.service.component.annotations.Component;

/** {@code COUNT}: counts rows. */
@Component
@VerbOf(noun = "ROWS", name = "COUNT")
public final class Count implements Verb {
  @Override
  public Signature signature() {
    return Piped.describing("Count the rows.").example("LIST | COUNT", "How many files are here.");
  }

  @Override
  public Plan plan(Call call) {
    return Piped.plan(
        call,
        "count the rows",
        rows -> {
          long count = 0;
          while (rows.next() != null) {
            count++;
          }
          return Values.of(Value.of(count));
        });
  }
}

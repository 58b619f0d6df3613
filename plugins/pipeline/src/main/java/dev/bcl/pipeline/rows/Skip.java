package dev.bcl.pipeline.rows;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import java.util.concurrent.atomic.AtomicLong;
import org.osgi.service.component.annotations.Component;

/** {@code SKIP}: drops the first rows. */
@Component
@VerbOf(noun = "ROWS", name = "SKIP")
public final class Skip implements Verb {
  private static final Parameter<Long> COUNT =
      Parameter.argument("count", ParameterType.COUNT, "How many rows to drop.").orElse(1L);

  @Override
  public Signature signature() {
    return Piped.describing("Drop the first rows.")
        .with(COUNT)
        .example("LIST | SKIP 10 | FIRST 10", "The second page of ten.");
  }

  @Override
  public Plan plan(Call call) {
    return Piped.plan(
        call,
        "drop the first rows",
        rows -> {
          AtomicLong left = new AtomicLong(call.get(COUNT));
          return rows.filter(row -> left.getAndDecrement() <= 0);
        });
  }
}

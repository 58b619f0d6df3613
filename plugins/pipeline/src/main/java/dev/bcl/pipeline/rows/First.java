package dev.bcl.pipeline.rows;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import java.util.concurrent.atomic.AtomicLong;
import org.osgi.service.component.annotations.Component;

/** {@code FIRST}: keeps the first rows and stops what makes them. */
@Component
@VerbOf(noun = "ROWS", name = "FIRST")
public final class First implements Verb {
  private static final Parameter<Long> COUNT =
      Parameter.argument("count", ParameterType.COUNT, "How many rows to keep.").orElse(1L);

  @Override
  public Signature signature() {
    return Piped.describing("Keep the first rows, and stop the stages that read the rest.")
        .with(COUNT)
        .example("LIST | SORT modified --descending | FIRST 5", "The five newest files.");
  }

  @Override
  public Plan plan(Call call) {
    return Piped.plan(
        call,
        "keep the first rows",
        rows -> {
          AtomicLong left = new AtomicLong(call.get(COUNT));
          return Values.closing(
              rows::close,
              () -> {
                Value next = left.getAndDecrement() > 0 ? rows.next() : null;
                if (next == null) {
                  rows.close();
                }
                return next;
              });
        });
  }
}

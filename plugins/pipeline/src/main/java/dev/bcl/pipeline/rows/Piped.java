package dev.bcl.pipeline.rows;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What the pipeline verbs share: they read the pipe and change nothing. */
final class Piped {
  /** Makes a verb's output from its input. */
  interface Change {
    Values apply(Values input) throws IOException;
  }

  private Piped() {}

  static Signature describing(String summary) {
    return Signature.describing(summary).traits(Signature.Trait.READS_INPUT);
  }

  static Plan plan(Call call, String description, Change change) {
    return Plan.reading(
        Action.yielding(description, execution -> change.apply(call.input().values())));
  }

  /** The same values, with a check that runs once they have all been read. */
  static Values ending(Values values, Runnable check) {
    return new Values() {
      @Override
      public @Nullable Value next() throws IOException {
        Value next = values.next();
        if (next == null) {
          check.run();
        }
        return next;
      }

      @Override
      public boolean isSingle() {
        return values.isSingle();
      }

      @Override
      public void close() throws IOException {
        values.close();
      }
    };
  }
}

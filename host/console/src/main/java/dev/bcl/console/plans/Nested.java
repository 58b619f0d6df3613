package dev.bcl.console.plans;

import dev.bcl.api.plan.Execution;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.api.value.Value;
import dev.bcl.console.flow.Flow;
import dev.bcl.console.flow.Stage;
import dev.bcl.console.spi.Recollection;
import dev.bcl.console.spi.Response;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a verb can only get from the interpreter, since it means running another command. */
public interface Nested {
  /** Runs finished words as a BCL command, as {@link Execution#invoke} promises. */
  Value invoke(Stage stage, List<String> words, boolean confirmed) throws IOException;

  /** The output of a response's pipeline, run again. */
  Flow replay(VerbCall call, Replay replay);

  /** What {@link Recollection#replay} asked for. */
  record Replay(Response response, @Nullable Remedy remedy, List<String> concerns) {}
}

package dev.bcl.console.spi;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.api.value.Value;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the calls and completions of the console offer to the history bundle, beyond the API. */
public interface Recollection {
  /** The name of the console that is asking. */
  String console();

  /** What the recipes make of a response now. */
  Optional<Problem> diagnose(Response response);

  /** A response's values, parsed now if need be. Nothing is run again. */
  Value valuesOf(Response response) throws IOException;

  /** The commands of a plan as they would run, a line each. */
  List<String> describe(Plan plan);

  /**
   * A plan that makes the calling verb's stage become the response's pipeline, run in its own
   * directory.
   *
   * @param remedy what to do first, or in place of the command that failed
   * @param concerns reasons to ask before anything runs
   */
  Plan replay(Response response, @Nullable Remedy remedy, List<String> concerns);

  /**
   * Lets the calling verb's response carry another's problem, so that it can be retried in turn.
   */
  void carry(Response response);
}

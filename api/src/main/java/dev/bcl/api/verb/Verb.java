package dev.bcl.api.verb;

import dev.bcl.api.plan.Plan;
import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Something that can be done. A service, named by {@link VerbOf}. Several threads may call it at
 * once.
 */
@ConsumerType
public interface Verb {
  /** What the verb takes. Parsing, help and completion all come from it. */
  Signature signature();

  /**
   * Says what to do, and changes nothing itself: the host may only show the plan. It is not called
   * when instances were given and turned out to be none.
   *
   * @throws dev.bcl.api.BclException if the call makes no sense
   */
  Plan plan(Call call) throws IOException;
}

package dev.bcl.api.recovery;

import dev.bcl.api.Context;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Recognises a problem in what a command left behind. A service, named by {@link RecipeFor}. It is
 * asked when the command ends and again by RETRY and EXPLAIN, perhaps in another process. Recipes
 * for a named program are asked before those for all, then by {@code service.ranking}; the first
 * answer counts.
 */
@ConsumerType
@FunctionalInterface
public interface Recipe {
  /**
   * The problem, or empty. May look at files and make read-only look-ups, but never runs the
   * command again. Output is data: build remedies from the arguments and from the state of things.
   *
   * @param context has the attempt's directory as its working directory
   */
  Optional<Problem> diagnose(Attempt attempt, Context context);
}

package dev.bcl.api.assist;

import dev.bcl.api.Context;
import dev.bcl.api.recovery.Attempt;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Adds a quiet line at the console after a native command typed alone, successful or not. A
 * service.
 */
@ConsumerType
@FunctionalInterface
public interface FeedbackProvider {
  /** The line, if there is anything to say. A late answer is dropped. */
  Optional<String> feedback(Attempt attempt, Context context);
}

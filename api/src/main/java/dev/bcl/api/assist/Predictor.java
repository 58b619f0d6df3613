package dev.bcl.api.assist;

import dev.bcl.api.Context;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Gives the grey suggestion while the user types, where history has none. A service; a late answer
 * is dropped.
 */
@ConsumerType
@FunctionalInterface
public interface Predictor {
  /** A whole line that starts with what has been typed. */
  Optional<String> predict(String typed, Context context);
}

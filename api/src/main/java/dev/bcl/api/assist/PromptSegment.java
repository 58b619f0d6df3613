package dev.bcl.api.assist;

import dev.bcl.api.Context;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Adds a few words to the prompt. A service, asked on another thread; the prompt is redrawn for a
 * late answer.
 */
@ConsumerType
@FunctionalInterface
public interface PromptSegment {
  /** Plain text for the working directory, such as a branch's name. */
  Optional<String> text(Context context);
}

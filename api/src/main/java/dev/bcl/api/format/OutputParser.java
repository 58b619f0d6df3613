package dev.bcl.api.format;

import dev.bcl.api.Context;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Offers to read a native command's output when a verb wants its values. A service, named by {@link
 * ParserOf}. The offer with the highest {@code service.ranking} wins; built-in parsers have 0.
 */
@ConsumerType
@FunctionalInterface
public interface OutputParser {
  /**
   * How to read this command, or empty to decline, as for any flag that is not understood. Runs
   * before the command, and again when an old response is read.
   *
   * @param argv the program as it was typed and its arguments, without {@code sudo} or its like
   */
  Optional<Reading> offer(List<String> argv, Context context);
}

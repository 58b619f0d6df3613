package dev.bcl.api.assist;

import dev.bcl.api.Context;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Adjusts native commands typed at the console, never those of scripts or those written with {@code
 * ^}. A service.
 */
@ConsumerType
public interface ConsoleDefaults {
  /** The command with any default arguments added. */
  default List<String> arguments(List<String> argv, Context context) {
    return argv;
  }

  /** Whether the command's output should be parsed and shown as a table though nothing is piped. */
  default boolean showsTable(List<String> argv, Context context) {
    return false;
  }
}

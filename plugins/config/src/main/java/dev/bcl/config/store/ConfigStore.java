package dev.bcl.config.store;

import dev.bcl.api.Context;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A kind of place that holds settings. A service; the highest {@code service.ranking} that knows a
 * name gets it. Any thread may call it.
 */
@ConsumerType
public interface ConfigStore {
  /**
   * The settings at an address, or empty if it belongs to another store. The result serves one
   * command.
   */
  Optional<Settings> open(Address address, Context context) throws IOException;

  /** What this store finds on this machine, for CONFIG SOURCES and for Tab. */
  default List<Location> locations(Context context) throws IOException {
    return List.of();
  }
}

package dev.bcl.api;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Progress on long work. It appears at a terminal after a moment, and nowhere else. Updates are
 * cheap.
 */
@ProviderType
public interface Progress extends AutoCloseable {
  /** Reports how much is done; the total is negative where it is not known. */
  void update(long done, long total);

  @Override
  void close();
}

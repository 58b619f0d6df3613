package dev.bcl.containers.engine;

import java.time.Instant;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The part of a log that is wanted.
 *
 * @param lastLines how many lines from the end
 * @param follow whether to wait for more
 */
@ProviderType
public record LogRange(Optional<Instant> since, Optional<Long> lastLines, boolean follow) {}

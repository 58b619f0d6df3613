package dev.bcl.containers.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A command to run inside.
 *
 * @param terminal whether it gets a terminal, which turns its output into text for a screen
 */
@ProviderType
public record Invocation(
    List<String> command,
    Map<String, String> environment,
    Optional<String> user,
    Optional<String> directory,
    boolean terminal) {}

package dev.bcl.containers.engine;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A container, a chroot or a virtual machine.
 *
 * @param id the engine's id, in full
 * @param image what it was made from, where that is known
 */
public record Container(
    String name, String id, State state, @Nullable String image, @Nullable Instant created) {}

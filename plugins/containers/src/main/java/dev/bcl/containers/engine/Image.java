package dev.bcl.containers.engine;

import dev.bcl.api.value.Value;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An image under one of its tags, or under none.
 *
 * @param id in full, without {@code sha256:}
 */
public record Image(
    @Nullable String name,
    @Nullable String tag,
    String id,
    Value.@Nullable Size size,
    @Nullable Instant created) {
  /** The word that names it to its engine. */
  public String reference() {
    return name == null || tag == null ? id : name + ":" + tag;
  }
}

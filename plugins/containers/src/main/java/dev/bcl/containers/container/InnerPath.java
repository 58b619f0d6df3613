package dev.bcl.containers.container;

import dev.bcl.api.Platform;
import dev.bcl.containers.query.Names;
import java.util.Optional;

/**
 * A path inside, as COPY's {@code NAME:PATH} gives it.
 *
 * @param owner empty for {@code :PATH}
 * @param path absolute
 */
record InnerPath(String owner, String path) {
  /** Empty for a path on this machine. */
  static Optional<InnerPath> of(String word, Platform platform) {
    int colon = word.indexOf(':');
    if (colon < 0
        || (colon == 1 && platform == Platform.WINDOWS)
        || (colon > 0 && !Names.isContainer(word.substring(0, colon)))) {
      return Optional.empty();
    }
    String path = word.substring(colon + 1);
    return Optional.of(
        new InnerPath(word.substring(0, colon), path.startsWith("/") ? path : "/" + path));
  }
}

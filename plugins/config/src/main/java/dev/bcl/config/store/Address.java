package dev.bcl.config.store;

import dev.bcl.api.BclException;
import java.nio.file.Path;

/**
 * The settings that the user named.
 *
 * @param name the word before CONFIG
 * @param path that word as an absolute path
 * @param scope user, system, project, or empty text
 * @param format the value of {@code --format}, or empty text
 * @param encoding the value of {@code --encoding}, or empty text
 */
public record Address(String name, Path path, String scope, String format, String encoding) {
  /** Refuses a scope, for a store that has none. */
  public void requireNoScope() {
    if (!scope.isEmpty()) {
      throw BclException.usage(name + " has no scopes")
          .at("--scope")
          .help("--scope is for applications, as in git CONFIG LIST --scope user");
    }
  }
}

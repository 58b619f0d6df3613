package dev.bcl.recovery;

import dev.bcl.api.recovery.Attempt;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The arguments of an attempt that its errors name. Names are the one part of a message that is
 * never translated.
 */
final class NamedFiles {
  private static final int MOST = 200;

  private NamedFiles() {}

  static List<String> of(Attempt attempt) {
    return attempt.arguments().stream()
        .limit(MOST)
        .map(word -> word.replaceFirst("^(--[\\w-]+|of)=", ""))
        .filter(
            word ->
                !word.isEmpty()
                    && !word.startsWith("-")
                    && word.indexOf(0) < 0
                    && attempt.stderr().contains(word))
        .toList();
  }

  /** The path itself, or else the nearest folder above it that exists. */
  static Path existing(Path path) {
    Path nearest = path;
    while (!Files.exists(nearest) && nearest.getParent() != null) {
      nearest = nearest.getParent();
    }
    return nearest;
  }
}

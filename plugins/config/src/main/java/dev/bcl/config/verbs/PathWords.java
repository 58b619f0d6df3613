package dev.bcl.config.verbs;

import dev.bcl.api.BclException;
import dev.bcl.api.value.FieldPath;
import dev.bcl.config.tree.KeyPaths;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads a path from a command line, where the shell has already taken off the quotes that are part
 * of it.
 */
final class PathWords {
  private static final int LONGEST_PATH = 200;

  private PathWords() {}

  /** The ways to read a word. The first that exists counts, and the last is the one to create. */
  static List<FieldPath> readings(String text, String typed) {
    Optional<FieldPath> asTyped =
        parsed(typed).filter(path -> !typed.equals(text) && unquoted(path).equals(text));
    if (asTyped.isPresent() && KeyPaths.length(asTyped.get()) > 1) {
      return List.of(asTyped.get());
    }
    // Quotes around the whole word may be only the shell's. A key with brackets, such as Name[de],
    // is no item.
    FieldPath plain =
        text.isEmpty()
            ? KeyPaths.ROOT
            : parsed(text).orElseGet(() -> KeyPaths.of(List.of(text.split("\\.", -1))));
    if (KeyPaths.length(plain) > LONGEST_PATH) {
      throw BclException.usage("a path may have " + LONGEST_PATH + " steps");
    }
    return Stream.concat(
            asTyped.filter(unused -> typed.startsWith("\"")).stream(), Stream.of(plain))
        .toList();
  }

  private static String unquoted(FieldPath path) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < KeyPaths.length(path); i++) {
      FieldPath.Segment step = path.segments().get(i);
      text.append(
          step instanceof FieldPath.Key key
              ? (i == 0 ? "" : ".") + key.name()
              : KeyPaths.ROOT.then(step).toString());
    }
    return text.toString();
  }

  private static Optional<FieldPath> parsed(String text) {
    try {
      return Optional.of(FieldPath.parse(text));
    } catch (BclException notAPath) {
      if (text.matches("(?s)[^\"']*\\[[^-0-9\\]].*|(?!.*\\.\\.)[^\\[\"']*\\.[^.].*|.*[\"'].*")) {
        return Optional.empty();
      }
      throw notAPath;
    }
  }
}

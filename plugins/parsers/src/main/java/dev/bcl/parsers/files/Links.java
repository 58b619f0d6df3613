package dev.bcl.parsers.files;

import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;

/** Tells a symbolic link's name from its target. */
final class Links {
  static final String ARROW = " -> ";

  private Links() {}

  /**
   * Where the arrow between them is, or -1. Either may hold an arrow, but a link's size is the
   * length of its target.
   */
  static int arrow(String names, String size, UnaryOperator<String> unquote) {
    for (int at = names.indexOf(ARROW); at >= 0; at = names.indexOf(ARROW, at + 1)) {
      int length =
          unquote
              .apply(names.substring(at + ARROW.length()))
              .getBytes(StandardCharsets.UTF_8)
              .length;
      if (size.equals(String.valueOf(length))) {
        return at;
      }
    }
    return names.indexOf(ARROW);
  }
}

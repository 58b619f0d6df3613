package dev.bcl.console.display;

/**
 * How values are shown in one place.
 *
 * @param width the columns to fit into; 0 where there is no terminal, and nothing is cut
 */
public record Style(int width, boolean colour) {
  /** For a file or a pipe. */
  public static final Style PLAIN = new Style(0, false);

  String heading(String text) {
    return colour && !text.isEmpty() ? "\033[1;32m" + text + "\033[0m" : text;
  }
}

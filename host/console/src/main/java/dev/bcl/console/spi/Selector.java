package dev.bcl.console.spi;

/**
 * A word such as {@code !apt[-2].kept_back}.
 *
 * @param words what the command began with, for {@link Kind#NAMED}
 * @param number the id for {@link Kind#ID}; otherwise which match, where 1 is the newest
 * @param field the field path, or empty text
 */
public record Selector(Kind kind, String words, long number, String field) {
  /** What is selected by. */
  public enum Kind {
    LAST,
    ID,
    ERROR,
    NAMED,
    SAME
  }
}

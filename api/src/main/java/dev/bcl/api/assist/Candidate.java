package dev.bcl.api.assist;

/**
 * A word that Tab can supply.
 *
 * @param text the whole word, unquoted
 * @param description a few words about it, or empty text
 * @param whole false if more of the word is to come, as after a folder's slash
 */
public record Candidate(String text, String description, boolean whole) {
  /** A whole word. */
  public static Candidate of(String text) {
    return of(text, "");
  }

  /** A whole word with its description. */
  public static Candidate of(String text, String description) {
    return new Candidate(text, description, true);
  }
}

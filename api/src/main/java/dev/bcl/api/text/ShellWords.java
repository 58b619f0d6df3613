package dev.bcl.api.text;

import java.util.List;
import java.util.StringJoiner;

/** Writes words so that BCL, and sh, read them back as the same words. */
public final class ShellWords {
  private ShellWords() {}

  /** The word, in single quotes if it needs them. */
  public static String quote(String word) {
    boolean plain = !word.isEmpty();
    for (int i = 0; i < word.length() && plain; i++) {
      char next = word.charAt(i);
      plain =
          Character.isLetterOrDigit(next)
              || "_-+.,/:".indexOf(next) >= 0
              || (i > 0 && "=@%^".indexOf(next) >= 0);
    }
    return plain ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** The words as one line. */
  public static String join(List<String> words) {
    StringJoiner line = new StringJoiner(" ");
    for (String word : words) {
      line.add(quote(word));
    }
    return line.toString();
  }
}

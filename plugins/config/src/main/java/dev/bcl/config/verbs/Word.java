package dev.bcl.config.verbs;

import dev.bcl.api.value.Value;
import dev.bcl.api.verb.Argument;
import java.util.List;

/** A word of SET, or the part of one on either side of an equals sign. See {@link Argument}. */
record Word(String text, String typed, boolean isQuoted, Value value) {
  static Word of(Argument argument) {
    return new Word(argument.text(), argument.typed(), argument.isQuoted(), argument.value());
  }

  boolean isEqualsSign() {
    return !isQuoted && text.equals("=");
  }

  /**
   * The two sides of the first equals sign that is outside quotes; none if there is no such sign.
   */
  List<Word> sides() {
    int inText = -1;
    char quote = 0;
    for (int at = 0; at < typed.length(); at++) {
      char next = typed.charAt(at);
      if (next == '=') {
        inText = text.indexOf('=', inText + 1);
        if (quote == 0 && inText >= 0) {
          return List.of(
              part(text.substring(0, inText), typed.substring(0, at)),
              part(text.substring(inText + 1), typed.substring(at + 1)));
        }
      } else if (isQuoted && (next == quote || (quote == 0 && (next == '"' || next == '\'')))) {
        quote = quote == 0 ? next : 0;
      }
    }
    return List.of();
  }

  private Word part(String partText, String partTyped) {
    // A word that holds an expansion does not tell where its quotes were.
    boolean quoted = isQuoted && (typed.equals(text) || !partTyped.equals(partText));
    return new Word(partText, partTyped, quoted, Value.of(partText));
  }
}

package dev.bcl.adapters.rules;

import dev.bcl.api.BclException;
import java.util.ArrayList;
import java.util.List;

/** Splits a converter's command line at white space outside quotes. Nothing is expanded. */
final class QuotedWords {
  private QuotedWords() {}

  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    char quote = 0;
    for (int i = 0; i <= line.length(); i++) {
      char next = i < line.length() ? line.charAt(i) : ' ';
      if (quote == 0 && Character.isWhitespace(next)) {
        if (inWord) {
          words.add(word.toString());
        }
        word.setLength(0);
        inWord = false;
        continue;
      }
      inWord = true;
      if (next == quote) {
        quote = 0;
      } else if (quote == 0 && (next == '\'' || next == '"')) {
        quote = next;
      } else {
        word.append(next);
      }
    }
    if (quote != 0) {
      throw BclException.usage("the converter has a " + quote + " that is never closed").at(line);
    }
    return words;
  }
}

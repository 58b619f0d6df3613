package dev.bcl.console.editing;

import dev.bcl.console.expansion.Tilde;
import dev.bcl.console.registry.Vocabulary;
import dev.bcl.console.session.Session;
import dev.bcl.console.session.Surroundings;
import dev.bcl.console.syntax.Word;
import java.time.Duration;
import java.util.List;

/** The word that is being typed, and how long a binding may take to say something about it. */
record Typing(Session session, String prefix, Duration limit) {
  Vocabulary vocabulary() {
    return session.host().services().vocabulary();
  }

  /** Surroundings in which nothing is shown or asked. */
  Surroundings context() {
    return new Surroundings(session, null);
  }

  CompletionRequest request(List<Word> words, List<Word> instances) {
    return new CompletionRequest(session, prefix, texts(words), texts(instances), "", limit);
  }

  List<String> texts(List<Word> words) {
    return words.stream()
        .map(word -> Tilde.constant(word, session).orElse(word.span().text()))
        .toList();
  }
}

package dev.bcl.help;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The words after HELP: a class, a verb or a topic, and then that class's verbs. */
@Component
@CompleterOf(name = "help.topic")
public final class TopicCompleter implements Completer {
  @Override
  public List<Candidate> complete(Completion request) {
    Manual manual = new Manual(request);
    List<String> words = request.words().stream().filter(word -> !word.startsWith("-")).toList();
    if (!words.isEmpty()) {
      String noun = words.size() == 1 ? manual.className(words.get(0)).orElse("?") : "?";
      return manual.pages(verb -> manual.classOf(verb).equals(noun)).stream()
          .map(page -> Candidate.of(page.verb(), page.signature().summary()))
          .toList();
    }
    List<Candidate> candidates =
        new ArrayList<>(manual.classNames().stream().map(Candidate::of).toList());
    manual.verbs().stream()
        .filter(manual::isBare)
        .forEach(verb -> candidates.add(Candidate.of(verb.text("name"))));
    LanguageTopics.pages()
        .forEach(page -> candidates.add(Candidate.of(page.topic(), page.summary())));
    return candidates;
  }
}

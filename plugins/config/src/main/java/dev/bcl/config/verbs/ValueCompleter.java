package dev.bcl.config.verbs;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Value;
import dev.bcl.config.tree.Trees;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Completes SET's equals sign, and then the values that the setting allows. */
@Component
@CompleterOf(name = ValueCompleter.NAME)
public final class ValueCompleter implements Completer {
  static final String NAME = "config.value";

  @Override
  public List<Candidate> complete(Completion request) throws IOException {
    int equals = request.words().indexOf("=");
    Optional<Target> target = PathCompleter.target(request);
    if (equals < 1 || target.isEmpty()) {
      return List.of(Candidate.of("="));
    }
    Value document = target.get().settings().read();
    String word = request.words().get(equals - 1);
    FieldPath path = target.get().locate(PathWords.readings(word, word), document);
    Value present = Trees.at(document, path);
    List<String> choices =
        present instanceof Value.Bool
            ? List.of("true", "false")
            : target.get().settings().choices(path);
    return choices.stream()
        .map(
            choice ->
                Candidate.of(
                    choice,
                    present != null && present.text().equals(choice) ? "the present value" : ""))
        .toList();
  }
}

package dev.bcl.containers.completion;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completion;
import dev.bcl.containers.engine.Engine;
import dev.bcl.containers.query.Engines;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads from a half-typed command what narrows its candidates. */
final class Typed {
  private Typed() {}

  static List<Engine> engines(String noun, Completion request) {
    List<String> words =
        request.words().stream()
            .flatMap(word -> Stream.of(word.split("=", 2)))
            .map(word -> word.toLowerCase(Locale.ROOT))
            .toList();
    int option = words.lastIndexOf("--engine");
    return Engines.serving(noun, request).stream()
        .filter(
            engine ->
                option < 0
                    || option + 1 == words.size()
                    || words.get(option + 1).equals(engine.name()))
        .toList();
  }

  /** One candidate a word, with the descriptions of all that share it. */
  static List<Candidate> merged(Stream<Candidate> candidates) {
    return List.copyOf(
        candidates
            .collect(
                Collectors.toMap(
                    Candidate::text,
                    candidate -> candidate,
                    (first, second) ->
                        Candidate.of(
                            first.text(), first.description() + "; " + second.description()),
                    TreeMap::new))
            .values());
  }
}

package dev.bcl.console.editing;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.console.registry.Boundary;
import dev.bcl.console.registry.Declared;
import dev.bcl.console.session.Threads;
import dev.bcl.console.syntax.Word;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;

/** The classes and verbs that Tab offers, each with its summary. */
record Keywords(Typing typing) {
  boolean isKeyword(String word, String start) {
    return word.regionMatches(true, 0, start, 0, start.length())
        && (typing.vocabulary().isNoun(word)
            || !typing.vocabulary().verbsNamed(word).isEmpty()
            || typing.vocabulary().commands().containsKey(word));
  }

  /** The classes that take all of some words as instances. */
  Set<String> accepting(List<Word> instances) {
    Set<String> found = new ConcurrentSkipListSet<>();
    Threads.within(
        typing.limit(),
        () -> {
          // Starting every class's bundle may outlast the limit, so the likeliest come first.
          List<String> names = new ArrayList<>(typing.vocabulary().nounNames());
          names.sort(
              Comparator.comparing(
                  name ->
                      typing.vocabulary().noun(name).filter(noun -> noun.is("implied")).isEmpty()));
          for (String name : names) {
            Optional<Noun> noun =
                name.equals(typing.vocabulary().canonical(name))
                    ? Boundary.optional(
                        typing.context(),
                        name,
                        () ->
                            typing
                                .context()
                                .registry()
                                .named(Noun.class, name)
                                .filter(
                                    it ->
                                        instances.stream()
                                            .allMatch(
                                                word ->
                                                    word.constant().isEmpty()
                                                        ? !it.instances().isEmpty()
                                                        : it.accepts(
                                                            typing.texts(List.of(word)).get(0),
                                                            typing.context()))))
                    : Optional.empty();
            noun.ifPresent(it -> found.add(name));
          }
          return found;
        });
    return new TreeSet<>(found);
  }

  List<Candidate> nouns(Collection<String> names) {
    return described(
        names.stream().filter(name -> isKeyword(name, typing.prefix())).toList(),
        name -> name,
        name -> typing.context().registry().named(Noun.class, name).map(Noun::summary).orElse(""));
  }

  List<Candidate> verbs(Collection<Declared> verbs) {
    return described(
        verbs.stream().filter(verb -> isKeyword(verb.text("name"), typing.prefix())).toList(),
        verb -> verb.text("name"),
        verb -> signature(verb).summary());
  }

  /** Descriptions need their bundles, so those that do not come in time are left out. */
  private <T> List<Candidate> described(
      List<T> things, Function<T, String> name, Function<T, String> summary) {
    Map<T, String> summaries = new ConcurrentHashMap<>();
    Threads.within(
        typing.limit(),
        () -> {
          things.forEach(
              thing ->
                  Boundary.optional(
                          typing.context(), "help", () -> Optional.of(summary.apply(thing)))
                      .ifPresent(text -> summaries.put(thing, text)));
          return summaries;
        });
    return things.stream()
        .map(thing -> Candidate.of(name.apply(thing), summaries.getOrDefault(thing, "")))
        .toList();
  }

  Signature signature(Declared verb) {
    return typing.session().host().services().get(Verb.class, verb).signature();
  }
}

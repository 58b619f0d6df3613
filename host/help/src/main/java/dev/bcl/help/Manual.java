package dev.bcl.help;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.Registry;
import dev.bcl.api.assist.HelpSource;
import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The classes and verbs that are installed. Only the bundles of the pages that are asked for start.
 */
final class Manual {
  private final Context context;
  private final Registry registry;

  Manual(Context context) {
    this.context = context;
    registry = context.registry();
  }

  /** The main name of the class that a word names, in any letter case. */
  Optional<String> className(String word) {
    return declaration(word)
        .map(noun -> noun.text("name"))
        .or(
            () ->
                registry.declarations(Verb.class).stream()
                    .map(verb -> verb.text("noun"))
                    .filter(word::equalsIgnoreCase)
                    .findFirst())
        .map(name -> name.toUpperCase(Locale.ROOT))
        .filter(name -> !name.isEmpty());
  }

  private Optional<Registry.Declaration> declaration(String word) {
    return registry.declarations(Noun.class).stream()
        .filter(
            noun ->
                noun.text("name").equalsIgnoreCase(word)
                    || noun.list("aliases").stream().anyMatch(word::equalsIgnoreCase))
        .findFirst();
  }

  Set<String> classNames() {
    Set<String> names = new TreeSet<>();
    registry
        .declarations(Verb.class)
        .forEach(verb -> className(verb.text("noun")).ifPresent(names::add));
    return names;
  }

  List<String> aliases(String noun) {
    return declaration(noun).map(declared -> declared.list("aliases")).orElse(List.of());
  }

  String summary(String noun) {
    return surviving(() -> registry.named(Noun.class, noun).map(Noun::summary)).orElse("");
  }

  String instances(String noun) {
    return surviving(() -> registry.named(Noun.class, noun).map(Noun::instances)).orElse("");
  }

  /** The declarations of the verbs, without those that lost a clash, in order of class and name. */
  List<Registry.Declaration> verbs() {
    Map<String, Registry.Declaration> winners = new TreeMap<>();
    for (Registry.Declaration verb : registry.declarations(Verb.class)) {
      winners.putIfAbsent(
          classOf(verb).isEmpty()
              ? "~" + verb.list("commands")
              : classOf(verb) + " " + verb.text("name"),
          verb);
    }
    return List.copyOf(winners.values());
  }

  String classOf(Registry.Declaration verb) {
    return declaration(verb.text("noun"))
        .map(noun -> noun.text("name"))
        .orElse(verb.text("noun"))
        .toUpperCase(Locale.ROOT);
  }

  boolean isBare(Registry.Declaration verb) {
    return verb.text("bare").equals("true")
        || declaration(verb.text("noun"))
            .filter(noun -> noun.text("implied").equals("true"))
            .isPresent();
  }

  List<VerbPage> pages(Predicate<Registry.Declaration> wanted) {
    return verbs().stream()
        .filter(wanted)
        .flatMap(verb -> surviving(() -> page(verb)).stream())
        .toList();
  }

  private Optional<VerbPage> page(Registry.Declaration verb) {
    String noun = classOf(verb);
    return registry
        .verb(noun, noun.isEmpty() ? verb.list("commands").get(0) : verb.text("name"))
        .map(
            found ->
                new VerbPage(
                    noun,
                    verb.text("name"),
                    verb.binding(),
                    isBare(verb),
                    verb.list("commands"),
                    found.signature()));
  }

  /** The pages on things that are not classes or verbs. */
  List<HelpSource.Page> topics() {
    List<HelpSource.Page> pages = new ArrayList<>(LanguageTopics.pages());
    registry
        .all(HelpSource.class)
        .forEach(
            source -> surviving(() -> Optional.of(source.pages(context))).ifPresent(pages::addAll));
    return pages;
  }

  /** One broken binding must not take the others' help with it. */
  private <T> Optional<T> surviving(Supplier<Optional<T>> look) {
    try {
      return look.get();
    } catch (RuntimeException | LinkageError failed) {
      context.checkCancelled();
      context.warn(
          "some help is left out: "
              + (failed instanceof BclException ? failed.getMessage() : failed));
      return Optional.empty();
    }
  }
}

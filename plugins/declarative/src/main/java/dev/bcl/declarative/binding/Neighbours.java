package dev.bcl.declarative.binding;

import dev.bcl.api.Registry;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.Verb;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What other bindings have taken, so that a conversion or a draft displaces none of it. */
public final class Neighbours {
  /** The parts of BCL that declare no service, and whose names are taken all the same. */
  private static final Set<String> SILENT_PARTS = Set.of("api", "console", "terminal");

  private final List<Registry.Declaration> nouns;
  private final List<Registry.Declaration> verbs;
  private final Set<String> bindings;

  public Neighbours(Function<Class<?>, List<Registry.Declaration>> declarations) {
    nouns = declarations.apply(Noun.class).stream().filter(Neighbours::isForeign).toList();
    verbs = declarations.apply(Verb.class);
    bindings =
        Stream.of(
                Noun.class,
                Verb.class,
                OutputParser.class,
                Recipe.class,
                Decoder.class,
                Completer.class)
            .flatMap(type -> declarations.apply(type).stream())
            .filter(Neighbours::isForeign)
            .map(Registry.Declaration::binding)
            .collect(Collectors.toSet());
  }

  /** Whether a binding that is no converted definition has this name. */
  public boolean hasBinding(String name) {
    return bindings.contains(name) || SILENT_PARTS.contains(name);
  }

  /** Whether a word already begins commands. Definitions may share a class among themselves. */
  public boolean hasNoun(String noun) {
    return nouns.stream()
            .anyMatch(each -> each.text("name").equals(noun) || each.list("aliases").contains(noun))
        || verbs.stream()
            .anyMatch(each -> each.text("name").equals(noun) && each.text("bare").equals("true"))
        || nouns.stream()
            .filter(each -> each.text("implied").equals("true"))
            .anyMatch(
                implied ->
                    verbs.stream()
                        .anyMatch(
                            each ->
                                each.text("noun").equals(implied.text("name"))
                                    && each.text("name").equals(noun)));
  }

  private static boolean isForeign(Registry.Declaration declaration) {
    return declaration.text("origin").isEmpty();
  }
}

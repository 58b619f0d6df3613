package dev.bcl.console.registry;

import dev.bcl.launcher.container.BundleFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The classes and verbs of one catalog, read from manifests alone. Where two bundles claim one
 * name, an installed binding wins over a built-in one, and among equals the one whose name sorts
 * first.
 */
public final class Vocabulary {
  private final Map<String, Declared> nouns = new TreeMap<>();
  private final Map<String, Map<String, Declared>> verbs = new TreeMap<>();
  private final Map<String, Declared> commands = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, List<Declared>> byVerbName = new TreeMap<>();

  /** Both lists have the winners first. */
  Vocabulary(List<Declared> declaredNouns, List<Declared> declaredVerbs) {
    for (Declared noun : declaredNouns) {
      nouns.putIfAbsent(upper(noun.text("name")), noun);
    }
    for (Declared noun : declaredNouns) {
      for (String alias : noun.list("aliases")) {
        nouns.putIfAbsent(upper(alias), noun);
      }
    }
    for (Declared verb : declaredVerbs) {
      for (String command : verb.list("commands")) {
        commands.putIfAbsent(command, verb);
      }
      String noun = classOf(verb);
      String name = upper(verb.text("name"));
      if (!noun.isEmpty()) {
        verbs.putIfAbsent(noun, new TreeMap<>());
        byVerbName.putIfAbsent(name, new ArrayList<>());
        if (verbsOf(noun).putIfAbsent(name, verb) == null) {
          verbsNamed(name).add(verb);
        }
      }
    }
  }

  /** Text in upper case, whatever the locale. */
  public static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  /** The declaration of a class, by its name or alias in upper case. */
  public Optional<Declared> noun(String word) {
    return Optional.ofNullable(nouns.get(word));
  }

  /** Whether an upper-case word is a class. */
  public boolean isNoun(String word) {
    return nouns.containsKey(word) || verbs.containsKey(word);
  }

  /** The names and aliases of all classes. */
  public Set<String> nounNames() {
    Set<String> names = new TreeSet<>(nouns.keySet());
    names.addAll(verbs.keySet());
    return names;
  }

  /** The main name of a class. */
  public String canonical(String word) {
    Declared noun = nouns.get(word);
    return noun == null ? word : upper(noun.text("name"));
  }

  /** The main name of a verb's class. */
  public String classOf(Declared verb) {
    return canonical(upper(verb.text("noun")));
  }

  /** A class's verbs by name. */
  public Map<String, Declared> verbsOf(String noun) {
    return verbs.getOrDefault(canonical(noun), Map.of());
  }

  /** A verb, by its class and name in upper case. */
  public Optional<Declared> verb(String noun, String name) {
    return Optional.ofNullable(verbsOf(noun).get(name));
  }

  /** The verbs of all classes that have an upper-case name. */
  public List<Declared> verbsNamed(String name) {
    return byVerbName.getOrDefault(name, List.of());
  }

  /** The verb that a name means with no class before it. */
  public Optional<Declared> bareVerb(String name) {
    Declared found = null;
    for (Declared verb : verbsNamed(name)) {
      Declared noun = nouns.get(classOf(verb));
      boolean bare = verb.is("bare") || (noun != null && noun.is("implied"));
      // A third party's bare verb never takes a word of the language over.
      if (bare && (found == null || found.file().origin() == BundleFile.Origin.INSTALLED)) {
        found = verb;
      }
    }
    return Optional.ofNullable(found);
  }

  /** The names of the verbs that need no class. */
  public List<String> bareVerbNames() {
    return byVerbName.keySet().stream().filter(name -> bareVerb(name).isPresent()).toList();
  }

  /** The one-word commands, looked up in any letter case. */
  public Map<String, Declared> commands() {
    return commands;
  }

  /** Whether a verb's instances are paths. */
  public boolean takesPaths(Declared verb) {
    return noun(classOf(verb)).filter(noun -> noun.is("paths")).isPresent();
  }

  /** The class whose instances are rows of these types. */
  public Optional<String> classFor(List<String> types) {
    for (String type : types) {
      for (Declared noun : nouns.values()) {
        if (noun.list("types").contains(type)) {
          return Optional.of(upper(noun.text("name")));
        }
      }
    }
    return Optional.empty();
  }
}

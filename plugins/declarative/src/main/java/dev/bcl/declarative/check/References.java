package dev.bcl.declarative.check;

import dev.bcl.api.Registry;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.format.Decoder;
import dev.bcl.api.text.Suggestions;
import dev.bcl.api.verb.Noun;
import dev.bcl.declarative.binding.Binding;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.output.Output;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds names that a file takes from other bindings, and that none of the installed ones has. */
public final class References {
  private final Registry registry;
  private final Set<String> warnings = new LinkedHashSet<>();

  private References(Registry registry) {
    this.registry = registry;
  }

  /** A warning for each. It is no error, since the other binding may be installed later. */
  public static List<String> dangling(Binding binding, Registry registry) {
    References references = new References(registry);
    Set<String> classes = references.declared(Noun.class);
    binding.classes().forEach(noun -> classes.add(noun.name()));
    Set<String> completers = references.declared(Completer.class);
    completers.addAll(binding.keys("completers"));
    Set<String> parsers = references.declared(Decoder.class);
    parsers.addAll(binding.keys("parsers"));
    for (String key : binding.keys("verbs")) {
      references.require(
          "class", binding.verb(key).name().noun(), binding.root().get("verbs").get(key), classes);
    }
    binding
        .completerUses()
        .forEach(name -> references.require("completer", name.text(), name, completers));
    binding
        .outputs()
        .map(Output::parser)
        .forEach(name -> references.require("parser", name.text(), name, parsers));
    return List.copyOf(references.warnings);
  }

  private Set<String> declared(Class<?> type) {
    return registry.declarations(type).stream()
        .map(each -> each.text("name"))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void require(String what, String name, Node place, Set<String> known) {
    if (!name.isEmpty() && !known.contains(name)) {
      warnings.add(
          place.place()
              + ": no installed binding has the "
              + what
              + " \""
              + name
              + "\""
              + Suggestions.didYouMean(name, known).map(question -> "; " + question).orElse(""));
    }
  }
}

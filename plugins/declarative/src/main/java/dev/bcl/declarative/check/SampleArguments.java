package dev.bcl.declarative.check;

import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.parameter.ParameterSpec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a sample's words as the host reads those after a verb, for a verb not yet installed. */
final class SampleArguments {
  private SampleArguments() {}

  static Map<String, List<String>> bind(List<ParameterSpec> parameters, Node args) {
    Map<String, List<String>> given = new HashMap<>();
    Deque<String> words = new ArrayDeque<>(args.words());
    boolean options = true;
    while (!words.isEmpty()) {
      String word = words.remove();
      if (options && word.equals("--")) {
        options = false;
      } else if (options && word.matches("(?s)--.+|-\\p{L}.*")) {
        String[] parts = word.replaceFirst("^--?", "").split("=", 2);
        ParameterSpec parameter = named(parameters, parts[0], args);
        String value = parts.length > 1 ? parts[1] : parameter.isFlag() ? "true" : words.poll();
        if (value == null) {
          throw args.error(word + " needs a value");
        }
        add(given, parameter, value);
      } else {
        ParameterSpec parameter =
            parameters.stream()
                .filter(
                    each ->
                        each.isPositional()
                            && (each.isRepeated() || !given.containsKey(each.name())))
                .findFirst()
                .orElseThrow(
                    () ->
                        args.error("no parameter takes \"" + word + "\"")
                            .help("a sample's instances go under the key \"instances\""));
        add(given, parameter, word);
        options &= !parameter.isRest();
      }
    }
    return given;
  }

  private static ParameterSpec named(List<ParameterSpec> parameters, String name, Node place) {
    return parameters.stream()
        .filter(
            each ->
                each.names().stream()
                    .anyMatch(name.length() == 1 ? name::equals : name::equalsIgnoreCase))
        .findFirst()
        .orElseThrow(
            () ->
                place.unknown(
                    "parameter", name, parameters.stream().map(ParameterSpec::name).toList()));
  }

  private static void add(Map<String, List<String>> given, ParameterSpec parameter, String word) {
    given
        .computeIfAbsent(parameter.name(), name -> new ArrayList<>())
        .addAll(parameter.split(word));
  }
}

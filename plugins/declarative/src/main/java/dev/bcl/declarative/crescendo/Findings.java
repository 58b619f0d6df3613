package dev.bcl.declarative.crescendo;

import dev.bcl.api.text.Suggestions;
import dev.bcl.declarative.document.Mapping;
import dev.bcl.declarative.document.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a conversion could not carry over. Each finding is a warning, and a mark in the result. */
final class Findings {
  /** By their text, so that a handler which serves several sets is named once. */
  private final Map<String, String> warnings = new LinkedHashMap<>();

  void add(Node place, Mapping target, String message) {
    warnings.putIfAbsent(message, place.place() + ": " + message);
    target.comment(Crescendo.MARK + message);
  }

  /** Warns of each key that is not among some names, which are separated by spaces. */
  void checkKeys(Node node, Mapping target, String names) {
    List<String> known = List.of(names.split(" "));
    node.fields()
        .forEach(
            (key, value) -> {
              if (known.stream().noneMatch(key::equalsIgnoreCase)) {
                add(
                    value,
                    target,
                    "the unknown key \""
                        + key
                        + "\" is ignored"
                        + Suggestions.didYouMean(key, known)
                            .map(question -> "; " + question)
                            .orElse(""));
              }
            });
  }

  List<String> warnings() {
    return List.copyOf(warnings.values());
  }
}

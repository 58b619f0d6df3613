package dev.bcl.declarative.parameter;

import dev.bcl.api.BclException;
import dev.bcl.api.text.Suggestions;
import dev.bcl.api.value.Literals;
import dev.bcl.api.value.Value;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.document.Regex;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** What a parameter's values must be. */
final class Constraints {
  private final String label;
  private final Node node;
  private final Optional<Regex> pattern;

  Constraints(String label, Node node) {
    this.label = label;
    this.node = node;
    pattern = Regex.optional(node.get("pattern"));
    for (String key : List.of("length", "count")) {
      if (node.has(key) && node.get(key).integers().size() != 2) {
        throw node.get(key).error(key + " takes the least and the most, as in [1, 10]");
      }
    }
    if ((node.has("min") || node.has("max") || node.has("multiply"))
        && !node.text("type").matches("integer|number|size|duration")) {
      throw node.error(label + " has min, max or multiply, but is no number")
          .help("add type: integer");
    }
  }

  List<String> choices() {
    return node.has("choices")
        ? node.words("choices")
        : List.copyOf(node.get("values").fields().keySet());
  }

  /** The values as the program should get them, or an error that says what was required. */
  List<String> check(List<String> values) {
    if (!within("count", values.size())) {
      throw BclException.usage(
          label + " takes " + bounds("count") + " values, but got " + values.size());
    }
    return values.stream().map(this::check).toList();
  }

  private String check(String given) {
    String value = choices().isEmpty() ? typed(given) : chosen(given);
    if (pattern.filter(rule -> !rule.isIn(value)).isPresent()) {
      throw refusal("match " + pattern.get(), given);
    }
    if (!within("length", value.codePointCount(0, value.length()))) {
      throw refusal("have " + bounds("length") + " characters", given);
    }
    if (node.has("min") && compare(value, "min") < 0) {
      throw refusal("be at least " + node.text("min"), given);
    }
    if (node.has("max") && compare(value, "max") > 0) {
      throw refusal("be at most " + node.text("max"), given);
    }
    return value;
  }

  private String chosen(String given) {
    List<String> choices = choices();
    return choices.contains(given)
        ? given
        : choices.stream()
            .filter(given::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(
                () ->
                    refusal("be one of " + String.join(", ", choices), given)
                        .help(Suggestions.didYouMean(given, choices).orElse("")));
  }

  private String typed(String given) {
    return switch (node.text("type")) {
      case "integer" ->
          Optional.of(given)
              .filter(text -> text.matches("[-+]?[0-9]{1,30}"))
              .or(
                  () ->
                      Literals.size(given)
                          .filter(size -> given.matches("(?i).*ib"))
                          .map(Value::text))
              .orElseThrow(() -> refusal("be a whole number", given));
      case "number" ->
          Literals.number(given)
              .map(number -> given)
              .orElseThrow(() -> refusal("be a number", given));
      case "size" ->
          Literals.size(given)
              .or(() -> Literals.size(given + "B"))
              .orElseThrow(() -> refusal("be a size such as 10MB", given))
              .text();
      case "duration" ->
          Value.of(
                  Literals.duration(given)
                      .or(() -> Literals.duration(given + "s"))
                      .orElseThrow(() -> refusal("be a duration such as 90s", given)))
              .text();
      case "pair" ->
          Optional.of(given)
              .filter(text -> text.indexOf('=') > 0)
              .orElseThrow(() -> refusal("be written key=value", given));
      default -> given;
    };
  }

  private int compare(String value, String bound) {
    return Literals.number(value)
        .orElseThrow(() -> refusal("be a number", value))
        .decimal()
        .compareTo(new BigDecimal(node.text(bound)));
  }

  private boolean within(String key, int size) {
    List<Integer> range = node.get(key).integers();
    return range.isEmpty() || (size >= range.get(0) && size <= range.get(1));
  }

  private String bounds(String key) {
    return String.join(" to ", node.words(key));
  }

  private BclException refusal(String required, String given) {
    return BclException.usage(label + " must " + required + ", but is \"" + given + "\"").at(given);
  }
}

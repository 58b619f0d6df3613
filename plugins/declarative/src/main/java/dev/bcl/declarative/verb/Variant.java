package dev.bcl.declarative.verb;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.bcl.api.Context;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.document.Regex;
import dev.bcl.declarative.document.Template;
import dev.bcl.declarative.parameter.ParameterSpec;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Settings that apply under a condition. */
record Variant(Node settings, Node when, Optional<Regex> instance, Optional<Template> file) {
  static Variant of(Node node, List<ParameterSpec> parameters, List<String> sets) {
    Node when = node.get("when");
    List<String> names = parameters.stream().map(ParameterSpec::name).toList();
    requireAmong("platform", when.get("platform").items(), List.of("linux", "macos", "windows"));
    requireAmong("set", when.get("set").items(), sets);
    requireAmong("parameter", when.get("given").items(), names);
    requireAmong("parameter", when.get("absent").items(), names);
    for (Node keyed : List.of(when.get("equals"), node.get("parameters"))) {
      keyed
          .fields()
          .forEach(
              (name, value) -> {
                if (!names.contains(name)) {
                  throw value.unknown("parameter", name, names);
                }
              });
    }
    return new Variant(
        node,
        when,
        Regex.optional(when.get("instance")),
        Optional.of(when.get("exists"))
            .filter(Node::exists)
            .map(path -> Template.of(path, Settings.placeholders(names))));
  }

  private static void requireAmong(String what, List<Node> words, List<String> valid) {
    for (Node word : words) {
      if (!valid.contains(word.text())) {
        throw word.unknown(what, word.text(), valid);
      }
    }
  }

  boolean applies(
      Request request, String set, Function<String, List<String>> values, Context context) {
    Predicate<String> given =
        name -> request.given().containsKey(name) && !values.apply(name).isEmpty();
    return (!when.has("platform")
            || when.words("platform").contains(request.platform().name().toLowerCase(Locale.ROOT)))
        && (!when.has("set") || when.words("set").contains(set))
        && when.is("piped", request.piped()) == request.piped()
        && when.words("given").stream().allMatch(given)
        && when.words("absent").stream().noneMatch(given)
        && when.get("equals").fields().entrySet().stream()
            .allMatch(test -> values.apply(test.getKey()).contains(test.getValue().text()))
        && instance
            .map(
                pattern ->
                    !request.instances().isEmpty()
                        && request.instances().stream().allMatch(pattern::isIn))
            .orElse(true)
        && file.map(
                path ->
                    path.words(values).stream()
                        .anyMatch(name -> Files.exists(context.path(name), NOFOLLOW_LINKS)))
            .orElse(true);
  }
}

package dev.bcl.declarative.pack;

import dev.bcl.api.assist.Completer;
import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.View;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.text.TerminalText;
import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.Verb;
import dev.bcl.declarative.binding.Binding;
import dev.bcl.declarative.binding.ClassSpec;
import dev.bcl.declarative.binding.ParserSpec;
import dev.bcl.declarative.binding.RecipeSpec;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.verb.VerbName;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One service of a packed binding: a capability in the manifest and a component, both as bnd would
 * make them from the API's annotations.
 *
 * @param kind the word after {@code bcl.} in the namespace
 * @param key the part of the file that it serves
 * @param attributes the annotation's elements: text, booleans and lists of text
 * @param columns a view's columns
 */
record Contribution(
    String kind,
    Class<?> service,
    String key,
    Map<String, Object> attributes,
    List<String> columns) {
  static final String IMPLEMENTATIONS = "dev.bcl.declarative.component";

  static List<Contribution> of(BindingFile file) {
    Binding binding = file.binding();
    List<Contribution> all = new ArrayList<>();
    for (ClassSpec noun : binding.classes()) {
      all.add(
          of(
              "noun",
              Noun.class,
              noun.name(),
              Map.of(
                  "name",
                  noun.name(),
                  "aliases",
                  noun.node().words("aliases"),
                  "types",
                  names(noun.node().get("types")),
                  "paths",
                  noun.node().is("paths"),
                  "implied",
                  false,
                  "origin",
                  file.origin())));
    }
    for (String key : binding.keys("verbs")) {
      VerbName name = binding.verb(key).name();
      all.add(
          of(
              "verb",
              Verb.class,
              key,
              Map.of(
                  "noun",
                  name.noun(),
                  "name",
                  name.verb(),
                  "bare",
                  false,
                  "commands",
                  name.commands(),
                  "origin",
                  file.origin())));
    }
    for (String key : binding.keys("parsers")) {
      ParserSpec parser = binding.parser(key);
      if (parser.node().has("programs")) {
        all.add(
            of(
                "parser",
                OutputParser.class,
                key,
                Map.of("name", key, "programs", names(parser.node().get("programs")))));
      }
      if (parser.output().standalone().isPresent()) {
        all.add(of("decoder", Decoder.class, key, Map.of("name", key)));
      }
    }
    for (String key : binding.keys("completers")) {
      all.add(
          of(
              "completer",
              Completer.class,
              key,
              Map.of(
                  "name",
                  binding.completerName(key),
                  "programs",
                  names(binding.completer(key).node().get("programs")))));
    }
    for (String key : binding.keys("recipes")) {
      RecipeSpec recipe = binding.recipe(key);
      all.add(
          of(
              "recipe",
              Recipe.class,
              key,
              Map.of(
                  "programs",
                  names(recipe.node().get("programs")),
                  "always",
                  recipe.matchesSuccess())));
    }
    binding
        .views()
        .forEach(
            (type, columns) ->
                all.add(
                    new Contribution(
                        "view", View.class, type, Map.of("types", List.of(type)), columns)));
    return all;
  }

  private static Contribution of(
      String kind, Class<?> service, String key, Map<String, Object> attributes) {
    Map<String, Object> set = new TreeMap<>(attributes);
    set.entrySet()
        .removeIf(
            entry ->
                entry.getValue().equals(List.of())
                    || (entry.getValue().equals("") && entry.getKey().equals("origin")));
    return new Contribution(kind, service, key, set, List.of());
  }

  private static List<String> names(Node list) {
    for (Node name : list.items()) {
      if (!name.text().matches("[^\\s,\"\\\\/\\p{Cntrl}]+")) {
        throw name.error("expected a plain name with no path, but found \"" + name.text() + "\"");
      }
    }
    return list.words();
  }

  /** The names that it takes, which nothing else in its bundle may. */
  List<String> claims() {
    List<String> claims = new ArrayList<>();
    if (attributes.containsKey("name")) {
      claims.add(
          "the "
              + kind
              + " "
              + (attributes.getOrDefault("noun", "") + " " + attributes.get("name")).strip());
    }
    if (attributes.get("commands") instanceof List<?> commands) {
      commands.forEach(
          command -> claims.add("the command " + command.toString().toLowerCase(Locale.ROOT)));
    }
    return claims;
  }

  String capability() {
    StringBuilder clause = new StringBuilder("bcl." + kind);
    attributes.forEach(
        (name, value) ->
            clause
                .append(';')
                .append(name)
                .append(
                    value instanceof List<?> list
                        ? ":List<String>=\""
                            + list.stream().map(Object::toString).collect(Collectors.joining(","))
                        : "=\"" + value)
                .append('"'));
    return clause.toString();
  }

  /**
   * The component's description. A binding that a user chose outranks a built-in parser or view.
   */
  String component(String bundle, String file) {
    StringBuilder xml =
        new StringBuilder(
            "  <scr:component name=\""
                + escaped(bundle + ":" + file + ":" + kind + ":" + key)
                + "\" init=\"1\" configuration-policy=\"ignore\">\n");
    attributes.forEach((name, value) -> xml.append(property("bcl." + kind + "." + name, value)));
    xml.append(property("binding.file", file))
        .append(property("binding.key", key))
        .append(columns.isEmpty() ? "" : property("binding.columns", columns));
    if (kind.matches("parser|view")) {
      xml.append(property("service.ranking", 50));
    }
    return xml
        + "    <service><provide interface=\""
        + service.getName()
        + "\"/></service>\n    <implementation class=\""
        + IMPLEMENTATIONS
        + ".Declared"
        + service.getSimpleName()
        + "\"/>\n  </scr:component>\n";
  }

  private static String property(String name, Object value) {
    String start = "    <property name=\"" + name + "\" type=\"";
    return value instanceof List<?> list
        ? start
            + "String\">"
            + list.stream().map(item -> escaped(item.toString())).collect(Collectors.joining("\n"))
            + "</property>\n"
        : start
            + value.getClass().getSimpleName()
            + "\" value=\""
            + escaped(value.toString())
            + "\"/>\n";
  }

  private static String escaped(String text) {
    return TerminalText.oneLine(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}

package dev.bcl.declarative.binding;

import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.document.Schema;
import dev.bcl.declarative.output.Output;
import dev.bcl.declarative.parameter.ParameterSpec;
import dev.bcl.declarative.script.Attachments;
import dev.bcl.declarative.script.Script;
import dev.bcl.declarative.verb.Settings;
import dev.bcl.declarative.verb.VerbName;
import dev.bcl.declarative.verb.VerbSpec;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A binding file. Each part is read when it is asked for, so that a command pays only for its own.
 */
public record Binding(Node root, Attachments attachments) {
  public String name() {
    return root.text("name");
  }

  /** The names under {@code verbs}, {@code parsers}, {@code completers} or {@code recipes}. */
  public Set<String> keys(String section) {
    return root.get(section).fields().keySet();
  }

  public List<ClassSpec> classes() {
    return root.get("class").items().stream()
        .map(node -> ClassSpec.of(node, this::completerName))
        .toList();
  }

  public VerbSpec verb(String key) {
    Node node = root.get("verbs").get(key);
    List<Node> classes = root.get("class").items();
    VerbName name =
        VerbName.of(key, node, classes.stream().map(each -> each.text("name")).toList());
    Node noun =
        classes.stream()
            .filter(each -> each.text("name").equals(name.noun()))
            .findFirst()
            .orElse(root.get(""));
    return new VerbSpec(name, node, root.get("defaults"), noun, attachments);
  }

  public ParserSpec parser(String key) {
    return ParserSpec.of(key, root.get("parsers").get(key), attachments);
  }

  public CompleterSpec completer(String key) {
    return CompleterSpec.of(root.get("completers").get(key), attachments);
  }

  public RecipeSpec recipe(String key) {
    return new RecipeSpec(name() + "." + key, root.get("recipes").get(key), attachments);
  }

  /** The name that the host knows a completer by. One with a dot may be another binding's. */
  public String completerName(String key) {
    return keys("completers").contains(key) ? name() + "." + key : key;
  }

  /** The default columns, by type of row. */
  public Map<String, List<String>> views() {
    Map<String, List<String>> views = new LinkedHashMap<>();
    outputs().forEach(output -> views.putAll(output.view()));
    root.get("views").fields().forEach((type, columns) -> views.put(type, columns.words()));
    return views;
  }

  /** Every script that the file names. */
  public List<Script> scripts() {
    return Stream.of(
            settings().flatMap(Settings::scripts),
            outputs().flatMap(output -> output.script().stream()),
            keys("recipes").stream().flatMap(key -> recipe(key).script().stream()))
        .flatMap(Function.identity())
        .toList();
  }

  /** Reads every part, and throws at the first mistake. */
  public void validate() throws IOException {
    if (!root.text("format", "1").equals("1")) {
      throw root.get("format")
          .error(
              "this BCL reads binding files of format 1, but this is format " + root.text("format"))
          .help("update BCL");
    }
    Schema.ofBindings().check(root);
    if (Stream.of("verbs", "parsers", "views", "completers", "recipes")
        .allMatch(section -> keys(section).isEmpty())) {
      throw root.error("the file adds nothing")
          .help("give it verbs, parsers, views, completers or recipes");
    }
    for (Node item : root.get("class").items()) {
      if (item.kind() != Node.Kind.MAP) {
        throw item.error("a class must be keys with values");
      }
    }
    completerUses().forEach(this::requireCompleter);
    for (Script script : scripts()) {
      attachments.read(script.file());
    }
  }

  /** The places that name a completer. */
  public Stream<Node> completerUses() {
    return Stream.concat(
            classes().stream().map(ClassSpec::node),
            keys("verbs").stream()
                .flatMap(key -> verb(key).parameters().stream())
                .map(ParameterSpec::node))
        .map(node -> node.get("completer"))
        .filter(Node::exists);
  }

  private void requireCompleter(Node name) {
    if (!name.text().contains(".") && !keys("completers").contains(name.text())) {
      throw name.unknown("completer", name.text(), keys("completers"));
    }
  }

  private Stream<Settings> settings() {
    return keys("verbs").stream().flatMap(key -> verb(key).allSettings().stream());
  }

  /** Every output section. */
  public Stream<Output> outputs() {
    return Stream.of(
            settings().map(Settings::output),
            keys("parsers").stream().map(key -> parser(key).output()),
            keys("completers").stream().map(key -> completer(key).output()))
        .flatMap(Function.identity());
  }
}

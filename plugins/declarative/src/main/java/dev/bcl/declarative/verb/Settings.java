package dev.bcl.declarative.verb;

import dev.bcl.api.value.Literals;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.document.Template;
import dev.bcl.declarative.output.Output;
import dev.bcl.declarative.parameter.ParameterSpec;
import dev.bcl.declarative.script.Attachments;
import dev.bcl.declarative.script.Script;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** How a verb runs its program: the file's defaults, the verb's own keys, and any variants. */
public final class Settings {
  final Node node;
  final List<ParameterSpec> parameters;
  final List<Template> command;
  final List<List<Template>> preparations;
  final Map<String, Template> environment = new LinkedHashMap<>();
  final Optional<Template> input;
  final Optional<Template> warning;
  final Optional<Duration> timeLimit;
  final Output output;
  final Messages messages;

  Settings(Node node, Attachments attachments) {
    this.node = node;
    parameters =
        node.get("parameters").fields().entrySet().stream()
            .map(entry -> new ParameterSpec(entry.getKey(), entry.getValue(), attachments))
            .toList();
    List<String> known = placeholders(parameters.stream().map(ParameterSpec::name).toList());
    command =
        Template.all(
            node.get("command"),
            Stream.concat(known.stream(), Stream.of(CommandLine.PARAMETERS)).toList());
    preparations =
        node.get("prepare").items().stream()
            .map(step -> Template.all(step, known))
            .filter(step -> !step.isEmpty())
            .toList();
    node.get("environment")
        .fields()
        .forEach((name, value) -> environment.put(name, Template.of(value, known)));
    input =
        Optional.of(node.get("input")).filter(Node::exists).map(text -> Template.of(text, known));
    warning =
        Optional.of(node.get("warning")).filter(Node::exists).map(text -> Template.of(text, known));
    timeLimit =
        Optional.of(node.get("timeout"))
            .filter(Node::exists)
            .map(
                limit ->
                    Literals.duration(limit.text())
                        .orElseThrow(
                            () ->
                                limit.error(
                                    "timeout must be a duration such as 30s, but is \""
                                        + limit.text()
                                        + "\"")));
    output = new Output(node.get("output"), known, attachments);
    messages = Messages.of(node.get("errors"));
    if (node.has("stdin") && (input.isPresent() || takesPipedRows() || output.isDiscarded())) {
      throw node.get("stdin")
          .error("stdin cannot be used together with input, format: none, or a parameter's from");
    }
  }

  static List<String> placeholders(List<String> parameters) {
    return Stream.concat(parameters.stream(), Stream.of("instance", "instances")).toList();
  }

  /** One layer of settings over another. */
  static Node merge(Node below, Node above) {
    Node parameters = below.get("parameters");
    for (Map.Entry<String, Node> entry : above.get("parameters").fields().entrySet()) {
      parameters =
          parameters.with(
              entry.getKey(),
              entry.getValue().exists()
                  ? parameters.get(entry.getKey()).overlaid(entry.getValue())
                  : parameters.get(entry.getKey()));
    }
    return below
        .overlaid(above)
        .with("parameters", parameters)
        .with("environment", below.get("environment").overlaid(above.get("environment")));
  }

  boolean takesPipedRows() {
    return parameters.stream().anyMatch(ParameterSpec::takesPipedRows);
  }

  public Output output() {
    return output;
  }

  /** The scripts that these settings name. */
  public Stream<Script> scripts() {
    return Stream.concat(
        output.script().stream(),
        parameters.stream().flatMap(each -> each.spelling().script().stream()));
  }
}

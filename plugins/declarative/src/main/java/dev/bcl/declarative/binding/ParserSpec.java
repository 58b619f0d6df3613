package dev.bcl.declarative.binding;

import dev.bcl.api.Context;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.Reading;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.document.Regex;
import dev.bcl.declarative.output.Output;
import dev.bcl.declarative.script.Attachments;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A parser for a command that is typed natively. */
public record ParserSpec(String name, Node node, Regex arguments, Output output)
    implements OutputParser {
  static ParserSpec of(String name, Node node, Attachments attachments) {
    ParserSpec parser =
        new ParserSpec(
            name,
            node,
            Regex.of(node.text("arguments"), node.get("arguments")),
            new Output(node.get("output"), List.of(), attachments));
    if (!node.has("programs") && parser.output.standalone().isEmpty()) {
      throw node.error("the parser " + name + " needs the key \"programs\"");
    }
    return parser;
  }

  /** Whether it is for a command with these arguments. */
  public boolean understands(List<String> words) {
    return arguments.isAllOf(String.join(" ", words));
  }

  @Override
  public Optional<Reading> offer(List<String> argv, Context context) {
    if (!understands(argv.subList(1, argv.size()))) {
      return Optional.empty();
    }
    Optional<String> objection = output.objection(context);
    if (objection.isPresent()) {
      context.warn(name + ": " + objection.get());
      return Optional.empty();
    }
    Reading reading =
        Reading.of(name, output.decoder(none -> List.of(), context))
            .because("declared in " + node.file());
    return Optional.of(
        node.has("add") ? reading.requiring(this::prepare) : reading.preferring(this::prepare));
  }

  private NativeCommand prepare(NativeCommand command) {
    List<String> argv = new ArrayList<>(command.argv());
    argv.addAll(argv.contains("--") ? argv.indexOf("--") : argv.size(), node.words("add"));
    NativeCommand prepared = command.argv(argv);
    for (Map.Entry<String, Node> variable : node.get("environment").fields().entrySet()) {
      prepared = prepared.env(variable.getKey(), variable.getValue().text());
    }
    return prepared;
  }
}

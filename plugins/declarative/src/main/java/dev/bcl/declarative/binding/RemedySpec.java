package dev.bcl.declarative.binding;

import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Step;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.api.value.Row;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.document.Template;
import dev.bcl.declarative.parameter.Variables;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A remedy as a binding file declares it. */
record RemedySpec(
    Node node, Template description, List<Template> effects, List<List<Template>> commands) {
  private static final List<String> OF_THE_COMMAND = List.of("command", "program", "arguments");

  static RemedySpec of(Node node, List<String> fields) {
    List<String> known = Stream.concat(fields.stream(), OF_THE_COMMAND.stream()).toList();
    String kind = node.text("kind");
    if (kind.equals("safe") && (node.is("elevate") || node.has("effects"))) {
      throw node.error("a remedy that elevates or has side effects is not safe")
          .help("write kind: risky");
    }
    if (kind.equals("risky") && !node.has("effects")) {
      throw node.error("a risky remedy must name its effects");
    }
    if (!kind.equals("manual") && node.get("run").items().isEmpty()) {
      throw node.error("a " + kind + " remedy needs the key \"run\"");
    }
    return new RemedySpec(
        node,
        Template.of(node.get("description"), known),
        Template.all(node.get("effects"), known),
        node.get("run").items().stream()
            .map(command -> Template.all(command, known))
            .filter(command -> !command.isEmpty())
            .toList());
  }

  /**
   * The remedy for one failure. A program's output is data, so there is none where a field is empty
   * or would be an option, and a safe one becomes risky where it uses text that the user did not
   * type.
   */
  Optional<Remedy> make(Attempt attempt, Row fields, Context context) {
    Function<String, List<String>> values =
        name ->
            switch (name) {
              case "command" -> attempt.command().argv();
              case "program" -> attempt.command().argv().subList(0, 1);
              case "arguments" -> attempt.arguments();
              default ->
                  name.startsWith(Template.VARIABLE)
                      ? List.of(Variables.value(name, context))
                      : RecipeSpec.words(fields, name);
            };
    List<String> used =
        commands.stream()
            .flatMap(List::stream)
            .flatMap(word -> word.names().stream())
            .filter(name -> !OF_THE_COMMAND.contains(name) && !name.startsWith(Template.VARIABLE))
            .toList();
    List<String> taken =
        used.stream().flatMap(name -> values.apply(name).stream()).distinct().toList();
    if (used.stream().anyMatch(name -> values.apply(name).isEmpty())
        || taken.stream().anyMatch(word -> word.startsWith("-"))) {
      return Optional.empty();
    }
    Step[] steps =
        commands.stream().map(command -> step(command, values, attempt)).toArray(Step[]::new);
    String text = description.prose(values, " ");
    List<String> risks =
        Stream.concat(
                effects.stream().map(effect -> effect.prose(values, " ")),
                taken.stream()
                    .filter(word -> node.text("kind").equals("safe") && !wasTyped(word, attempt))
                    .map(word -> "acts on \"" + word + "\", which comes from the program's output"))
            .toList();
    Remedy remedy =
        node.text("kind").equals("manual")
            ? Remedy.manual(text, steps)
            : risks.isEmpty() ? Remedy.safe(text, steps) : Remedy.risky(text, risks, steps);
    return Optional.of(node.is("again") ? remedy.thenAgain() : remedy);
  }

  private static boolean wasTyped(String word, Attempt attempt) {
    return attempt.arguments().stream()
        .anyMatch(argument -> argument.equals(word) || argument.endsWith("=" + word));
  }

  private NativeCommand step(
      List<Template> command, Function<String, List<String>> values, Attempt attempt) {
    List<String> argv = command.stream().flatMap(word -> word.words(values).stream()).toList();
    boolean sameProgram = command.get(0).soleName().filter(OF_THE_COMMAND::contains).isPresent();
    NativeCommand step = sameProgram ? attempt.command().argv(argv) : NativeCommand.of(argv);
    return step.elevated(step.isElevated() || node.is("elevate"));
  }
}

package dev.bcl.declarative.binding;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.document.Regex;
import dev.bcl.declarative.document.Template;
import dev.bcl.declarative.output.Field;
import dev.bcl.declarative.script.Attachments;
import dev.bcl.declarative.script.Script;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A recipe as a binding file declares it. */
public final class RecipeSpec implements Recipe {
  private final String id;
  private final Node node;
  private final Map<String, Regex> patterns = new LinkedHashMap<>();
  private final Optional<Script> script;
  private final List<Field> fields;
  private final Template summary;
  private final Template explanation;
  private final List<RemedySpec> remedies;

  RecipeSpec(String id, Node node, Attachments attachments) {
    this.id = id;
    this.node = node;
    Stream.of("arguments", "stdout", "stderr")
        .filter(node::has)
        .forEach(key -> patterns.put(key, Regex.of(node.get(key))));
    script = Script.of(node.get("script"), attachments);
    if (patterns.isEmpty() && script.isEmpty() && !node.has("exit")) {
      throw node.error("the recipe would match every failure")
          .help("add exit, arguments, stdout, stderr or script");
    }
    fields = Field.all(node.get("fields"));
    List<String> known =
        Stream.concat(
                patterns.values().stream().flatMap(pattern -> pattern.groups().stream()),
                fields.stream().map(Field::name))
            .toList();
    summary = Template.of(node.get("summary"), known);
    explanation = Template.of(node.get("explanation"), known);
    remedies =
        node.get("remedies").items().stream().map(remedy -> RemedySpec.of(remedy, known)).toList();
  }

  public Node node() {
    return node;
  }

  public Optional<Script> script() {
    return script;
  }

  /** Whether it must be asked after a success too. */
  public boolean matchesSuccess() {
    return node.get("exit").integers().contains(0);
  }

  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    // Without the key it is asked only after a failure, which may have had exit status 0.
    boolean status = !node.has("exit") || node.get("exit").integers().contains(attempt.exitCode());
    return !status
        ? Optional.empty()
        : captures(attempt)
            .flatMap(found -> withScript(found, attempt, context))
            .map(found -> problem(Field.apply(fields, found), attempt, context));
  }

  private Optional<Row> captures(Attempt attempt) {
    Row.Builder all = Row.builder();
    for (Map.Entry<String, Regex> test : patterns.entrySet()) {
      Stream<String> lines =
          switch (test.getKey()) {
            case "stdout" -> attempt.stdout().lines();
            case "stderr" -> attempt.stderr().lines();
            default -> Stream.of(String.join(" ", attempt.arguments()));
          };
      Optional<Row> found =
          lines.flatMap(line -> test.getValue().fields(line).stream()).findFirst();
      if (found.isEmpty()) {
        return found;
      }
      copy(found.get(), all);
    }
    return Optional.of(all.build());
  }

  private Optional<Row> withScript(Row found, Attempt attempt, Context context) {
    if (script.isEmpty()) {
      return Optional.of(found);
    }
    Row question =
        Row.builder()
            .put("argv", attempt.command().argv())
            .put("exit_code", attempt.exitCode())
            .put("stdout", attempt.stdout())
            .put("stderr", attempt.stderr())
            .build();
    try {
      return script.get().ask(question, context) instanceof Row answer
          ? Optional.of(copy(answer, found.toBuilder()).build())
          : Optional.empty();
    } catch (IOException failed) {
      throw BclException.failure("cannot run the script " + script.get().file(), failed);
    }
  }

  private static Row.Builder copy(Row from, Row.Builder to) {
    from.names().forEach(name -> to.put(name, from.get(name)));
    return to;
  }

  private Problem problem(Row found, Attempt attempt, Context context) {
    Function<String, List<String>> values = name -> words(found, name);
    Problem problem =
        Problem.of(id, summary.prose(values, ", "))
            .because(explanation.prose(values, ", ").strip());
    for (String name : found.names()) {
      problem = problem.field(name, found.get(name));
    }
    for (String link : node.words("links")) {
      problem = problem.link(link);
    }
    for (RemedySpec remedy : remedies) {
      problem = remedy.make(attempt, found, context).map(problem::remedy).orElse(problem);
    }
    return problem;
  }

  static List<String> words(Row fields, String name) {
    Value value = Value.of(fields.get(name));
    return (value instanceof Value.Items list ? list.items().stream() : Stream.of(value))
        .map(Value::text)
        .filter(text -> !text.isEmpty())
        .toList();
  }
}

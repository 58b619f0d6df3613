package dev.bcl.config.verbs;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Value;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.config.store.Edit;
import dev.bcl.config.undo.RecordedEdits;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code CONFIG SET}: changes or adds one value. */
@Component
@VerbOf(noun = "CONFIG", name = "SET")
public final class SetSetting implements Verb {
  private static final Parameter<Argument> PATH =
      Parameter.argument("path", ParameterType.WORD, "The setting; missing parents are created.")
          .completedBy(PathCompleter.NAME);
  private static final Parameter<Argument> VALUE =
      Parameter.argument("value", ParameterType.WORD, "An equals sign, and the new value.")
          .repeated()
          .optional()
          .completedBy(ValueCompleter.NAME);
  private static final Parameter<String> TYPE =
      Parameter.option(
          "type",
          ParameterType.choice(ValueTypes.KINDS.keySet().toArray(String[]::new)),
          "The value's type, in place of the old value's; the last four are the registry's.");
  private static final Parameter<Boolean> ALL =
      Parameter.flag(
          "all", "Replace every repeat of the key, or change every place that shares the value.");

  @Override
  public Signature signature() {
    return Signature.describing("Set a value, and change nothing else in the file.")
        .details(
            "The old value's type guides the new one. For a new key, a quoted word is text, and true, 8080 or [a,b] is what it looks like. CONFIG UNDO takes the edit back.")
        .instances(Signature.Instances.REQUIRED, Signature.Trait.EACH_INSTANCE)
        .with(PATH, VALUE, TYPE, ALL, Target.SCOPE, Target.FORMAT, Target.ENCODING)
        .example("app.toml CONFIG SET server.port = 8080", "Set a number.")
        .example(
            "compose.yaml CONFIG SET services.web.ports[0] = \"8080:80\" --dry-run",
            "Show the diff of setting an item.")
        .example(
            "git CONFIG SET user.name = \"A Name\"", "Set one of git's settings for this user.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    Assignment assignment = Assignment.of(call.get(PATH), call.all(VALUE));
    ValueWords given =
        new ValueWords(
            assignment.values().isEmpty() && !call.has(VALUE) ? asked(call) : assignment.values(),
            call);
    Target target = Target.of(call);
    Value document = RecordedEdits.readOrEmpty(target.settings());
    FieldPath path =
        target.locate(
            PathWords.readings(assignment.path().text(), assignment.path().typed()), document);
    String type = call.find(TYPE).map(word -> word.replace("string", "text")).orElse("");
    Value value =
        call.find(TYPE)
            .map(given::as)
            .orElseGet(() -> given.replacing(path, document, target.settings().holdsOnlyText()));
    return target.changing(call, new Edit(path, value, type, call.get(ALL)), document);
  }

  /** The host cannot ask for the value, as it may be part of the path's word. */
  private static List<Word> asked(Call call) {
    return call.ask("value: ").map(text -> new Word(text, text, false, Value.of(text))).stream()
        .toList();
  }
}

package dev.bcl.config.verbs;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.config.files.Formats;
import dev.bcl.config.store.Address;
import dev.bcl.config.tree.Difference;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** {@code CONFIG DIFF}: compares values, whatever the formats and the layout. */
@Component
@VerbOf(noun = "CONFIG", name = "DIFF")
public final class DiffSettings implements Verb {
  private static final Parameter<Argument> OTHER =
      Parameter.argument("other", ParameterType.PATH, "The settings to compare with, of any kind.");

  @Override
  public Signature signature() {
    return Signature.describing("List the settings that differ from those of another store.")
        .instances(
            Signature.Instances.REQUIRED,
            Signature.Trait.EACH_INSTANCE,
            Signature.Trait.LEADING_INSTANCES)
        .with(OTHER, Target.SCOPE, Target.FORMAT, Target.ENCODING)
        .example("app.toml CONFIG DIFF app.yaml", "Compare two files by their values.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    Target target = Target.of(call);
    Argument word = call.get(OTHER);
    Target other =
        Target.open(
            new Address(
                word.text(),
                word.path(),
                "",
                Formats.byName(word.path()).isPresent() ? "" : call.get(Target.FORMAT),
                call.get(Target.ENCODING)),
            call);
    return Plan.reading(
        Action.yielding(
            "compare " + target.label() + " with " + other.label(),
            execution -> {
              boolean asText =
                  target.settings().holdsOnlyText() || other.settings().holdsOnlyText();
              return Values.from(
                  Difference.between(target.settings().read(), other.settings().read()).stream()
                      .filter(found -> !(asText && spelledAlike(found)))
                      .map(DiffSettings::row)
                      .toList());
            }));
  }

  /** A store without types cannot tell 80 from "80". */
  private static boolean spelledAlike(Difference found) {
    Value before = found.before();
    Value after = found.after();
    return before != null && after != null && before.text().equals(after.text());
  }

  private static Row row(Difference found) {
    String change =
        found.before() == null ? "added" : found.after() == null ? "removed" : "changed";
    return Row.ofType("setting-difference")
        .put("path", found.path().toString())
        .put("change", change)
        .put("value", found.before())
        .put("other", found.after())
        .build();
  }
}

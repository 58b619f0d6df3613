package dev.bcl.config.verbs;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.config.store.Address;
import dev.bcl.config.undo.Journal;
import dev.bcl.config.undo.RecordedEdits;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** {@code CONFIG UNDO}: takes back the last edit. */
@Component
@VerbOf(noun = "CONFIG", name = "UNDO")
public final class UndoEdit implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing(
            "Take back the last SET or UNSET, unless the settings have changed since.")
        .details(
            "Each store remembers its last 20 edits. With no instance, the store that was edited last is meant.")
        .instances(
            Signature.Instances.OPTIONAL,
            Signature.Trait.EACH_INSTANCE,
            Signature.Trait.LEADING_INSTANCES)
        .with(Target.SCOPE, Target.FORMAT, Target.ENCODING)
        .example("app.toml CONFIG UNDO", "Take back the last edit of a file.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    Target target;
    if (call.instance().isPresent()) {
      target = Target.of(call);
    } else {
      String name =
          Journal.lastEdited(call)
              .orElseThrow(() -> BclException.failure("there is no edit to undo"));
      target = Target.open(new Address(name, call.path(name), "", "", ""), call);
    }
    return Target.reporting(
        new RecordedEdits(target.settings(), call).undo(),
        Row.builder().put("source", target.label()).build());
  }
}

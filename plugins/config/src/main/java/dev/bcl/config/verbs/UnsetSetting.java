package dev.bcl.config.verbs;

import dev.bcl.api.BclException;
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
import dev.bcl.config.tree.KeyPaths;
import dev.bcl.config.tree.Trees;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** {@code CONFIG UNSET}: removes one path. */
@Component
@VerbOf(noun = "CONFIG", name = "UNSET")
public final class UnsetSetting implements Verb {
  private static final Parameter<Argument> PATH =
      Parameter.argument("path", ParameterType.WORD, "The setting, item or table to remove.")
          .completedBy(PathCompleter.NAME);
  private static final Parameter<Boolean> ALL =
      Parameter.flag("all", "Remove every repeat of the key, or every place that shares it.");

  @Override
  public Signature signature() {
    return Signature.describing("Remove a setting, or reset a GNOME key to its default.")
        .instances(Signature.Instances.REQUIRED, Signature.Trait.EACH_INSTANCE)
        .with(PATH, ALL, Target.SCOPE, Target.FORMAT, Target.ENCODING)
        .example("app.toml CONFIG UNSET server.port", "Remove a key.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    Target target = Target.of(call);
    // A plan for another system cannot look at that system's settings.
    boolean unseen =
        call.isDryRun()
            && target
                .settings()
                .query()
                .filter(query -> call.findProgram(query.argv().get(0)).isEmpty())
                .isPresent();
    Value document = unseen ? Trees.EMPTY : target.settings().read();
    FieldPath path =
        unseen
            ? target.locate(call.get(PATH), document)
            : target.existing(call.get(PATH), document);
    if (KeyPaths.length(path) == 0) {
      throw BclException.usage("UNSET needs the path of a setting");
    }
    return target.changing(call, new Edit(path, null, "", call.get(ALL)), document);
  }
}

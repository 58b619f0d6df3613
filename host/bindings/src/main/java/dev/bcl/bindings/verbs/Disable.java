package dev.bcl.bindings.verbs;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.launcher.container.Container;
import java.io.IOException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code BINDING DISABLE}. */
@Component(service = Verb.class)
@VerbOf(noun = "BINDING", name = "DISABLE")
public final class Disable extends StoreVerb {
  /** Made by the component runtime. */
  @Activate
  public Disable(@Reference Container container) {
    super(container);
  }

  @Override
  public Signature signature() {
    return onBindings("Switch bindings off, built-in ones too, and keep them.")
        .example("BINDING DISABLE snap", "Switch a built-in binding off.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    return store.planEach(
        "disable",
        names(call),
        (state, name) -> state.enabling(name, false),
        name -> "Disabled " + name + ".");
  }
}

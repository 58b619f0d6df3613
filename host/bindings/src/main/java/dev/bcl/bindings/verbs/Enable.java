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

/** {@code BINDING ENABLE}. */
@Component(service = Verb.class)
@VerbOf(noun = "BINDING", name = "ENABLE")
public final class Enable extends StoreVerb {
  /** Made by the component runtime. */
  @Activate
  public Enable(@Reference Container container) {
    super(container);
  }

  @Override
  public Signature signature() {
    return onBindings("Switch disabled bindings on again.")
        .example("BINDING ENABLE snap", "Switch a built-in binding on.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    return store.planEach(
        "enable",
        names(call),
        (state, name) -> state.enabling(name, true),
        name -> "Enabled " + name + ".");
  }
}

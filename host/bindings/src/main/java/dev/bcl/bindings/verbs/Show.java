package dev.bcl.bindings.verbs;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.bindings.changing.Known;
import dev.bcl.launcher.container.Catalog;
import dev.bcl.launcher.container.Container;
import java.io.IOException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code BINDING SHOW}. */
@Component(service = Verb.class)
@VerbOf(noun = "BINDING", name = "SHOW")
public final class Show extends StoreVerb {
  /** Made by the component runtime. */
  @Activate
  public Show(@Reference Container container) {
    super(container);
  }

  @Override
  public Signature signature() {
    return onBindings("Show what a binding adds, what it needs and where it came from.")
        .traits(Signature.Trait.EACH_INSTANCE)
        .example("BINDING SHOW pipeline", "Describe a built-in binding.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    Catalog catalog = store.catalog();
    String name = Known.any(call.instance().orElseThrow().text(), catalog);
    return Plan.reading(
        Action.yielding(
            "describe " + name,
            run -> Values.of(new Description(store.container(), catalog, name).full())));
  }
}

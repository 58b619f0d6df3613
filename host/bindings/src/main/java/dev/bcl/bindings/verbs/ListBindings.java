package dev.bcl.bindings.verbs;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.bindings.changing.Known;
import dev.bcl.launcher.container.Catalog;
import dev.bcl.launcher.container.Container;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code BINDING LIST}. */
@Component(service = Verb.class)
@VerbOf(noun = "BINDING", name = "LIST")
public final class ListBindings extends StoreVerb {
  /** Made by the component runtime. */
  @Activate
  public ListBindings(@Reference Container container) {
    super(container);
  }

  @Override
  public Signature signature() {
    return Signature.describing("List the built-in and installed bindings.")
        .details(
            "The state is ready (it starts at first need), active, disabled, broken, or skipped by bcl --safe.")
        .example("BINDING LIST", "List them all.")
        .example("BINDING LIST | WHERE source != built-in", "List those that you installed.");
  }

  @Override
  public Plan plan(Call call) {
    return Plan.reading(
        Action.yielding(
            "list the bindings",
            run -> {
              Catalog catalog = store.catalog();
              Set<String> contested = new TreeSet<>();
              List<Row> rows = new ArrayList<>();
              for (String name : Known.names(catalog)) {
                var description = new Description(store.container(), catalog, name);
                rows.add(description.brief());
                if (catalog.installed().bindings().containsKey(name)) {
                  contested.addAll(description.clashes());
                }
              }
              contested.forEach(run::warn);
              return Values.from(rows);
            }));
  }
}

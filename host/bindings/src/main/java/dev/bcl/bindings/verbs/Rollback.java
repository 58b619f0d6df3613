package dev.bcl.bindings.verbs;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.bindings.changing.Known;
import dev.bcl.bindings.changing.Store;
import dev.bcl.bindings.index.Facts;
import dev.bcl.launcher.container.Catalog;
import dev.bcl.launcher.container.Container;
import dev.bcl.launcher.container.Installed;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code BINDING ROLLBACK}. */
@Component(service = Verb.class)
@VerbOf(noun = "BINDING", name = "ROLLBACK")
public final class Rollback extends StoreVerb {
  /** Made by the component runtime. */
  @Activate
  public Rollback(@Reference Container container) {
    super(container);
  }

  @Override
  public Signature signature() {
    return onBindings("Go back to the version that a binding had before its last change.")
        .details(
            "That version is kept on disk, so no source is needed. Bindings that were updated with it go back too if it cannot run without that. A second ROLLBACK undoes the first.")
        .example("BINDING ROLLBACK hello", "Undo an update.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    Catalog catalog = store.catalog();
    Installed now = catalog.installed();
    List<String> names = names(call);
    for (String name : names) {
      if (now.fact(Known.installed(name, catalog), Facts.PREVIOUS + Facts.JAR).isEmpty()) {
        throw BclException.failure(name + " has no earlier version to go back to")
            .at(name)
            .help("BINDING INSTALL " + name + "@VERSION installs any published one.");
      }
    }
    if (store.transition(now, Store.each(now, names, Rollback::back)).obstacle().isPresent()) {
      List<String> together = withCompanions(names, now);
      if (store.transition(now, Store.each(now, together, Rollback::back)).obstacle().isEmpty()) {
        names = together;
      }
    }
    Catalog after = store.container().catalogOf(Store.each(now, names, Rollback::back));
    return store.planEach(
        "roll back",
        names,
        Rollback::back,
        name -> "Rolled " + name + " back to " + after.named(name).orElseThrow().version() + ".");
  }

  /** These, and the bindings that the same commands replaced. */
  private static List<String> withCompanions(List<String> names, Installed now) {
    List<String> marks = names.stream().map(name -> now.fact(name, Facts.CHANGE)).toList();
    return now.bindings().keySet().stream()
        .filter(
            name ->
                marks.contains(now.fact(name, Facts.CHANGE))
                    && !now.fact(name, Facts.PREVIOUS + Facts.JAR).isEmpty())
        .toList();
  }

  private static Installed back(Installed state, String name) {
    Map<String, String> facts = state.bindings().getOrDefault(name, Map.of());
    Map<String, String> earlier = Facts.previous(facts);
    if (earlier.isEmpty()) {
      throw BclException.failure(name + " has just been changed by another console");
    }
    earlier.put(Facts.CHANGE, state.fact(name, Facts.CHANGE));
    return state.with(name, Facts.succeeding(facts, earlier));
  }
}

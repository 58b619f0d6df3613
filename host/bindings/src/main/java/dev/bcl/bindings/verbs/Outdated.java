package dev.bcl.bindings.verbs;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Execution;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.bindings.choosing.Selection;
import dev.bcl.bindings.choosing.Supply;
import dev.bcl.bindings.index.Facts;
import dev.bcl.bindings.index.Release;
import dev.bcl.bindings.sources.Sources;
import dev.bcl.launcher.container.BundleFile;
import dev.bcl.launcher.container.Catalog;
import dev.bcl.launcher.container.Container;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code BINDING OUTDATED}. */
@Component(service = Verb.class)
@VerbOf(noun = "BINDING", name = "OUTDATED")
public final class Outdated extends StoreVerb {
  /** Made by the component runtime. */
  @Activate
  public Outdated(@Reference Container container) {
    super(container);
  }

  @Override
  public Signature signature() {
    return Signature.describing("List the bindings that have a newer version in their source.")
        .details(
            "The field available is what BINDING UPDATE would install. Where that is not the latest, reason says why.")
        .example("BINDING OUTDATED", "See what can be updated.");
  }

  @Override
  public Plan plan(Call call) {
    return Plan.reading(
        Action.yielding("compare the installed bindings with their sources", this::rows));
  }

  private Values rows(Execution run) throws IOException {
    Catalog catalog = store.catalog();
    var supply = new Supply(new Sources(run), catalog, Optional.empty());
    Map<String, Release> latest = new TreeMap<>();
    for (String name : supply.following()) {
      try {
        Release newest = supply.versionsOf(name).get(0).release();
        if (catalog
            .named(name)
            .filter(file -> file.version().compareTo(newest.version()) < 0)
            .isPresent()) {
          latest.put(name, newest);
        }
      } catch (BclException unreachable) {
        run.checkCancelled();
        run.report(BclException.failure(name + ": " + unreachable.getMessage()));
      }
    }
    var selection = new Selection(catalog, store.container().resolution(), supply);
    Map<String, String> reasons = selection.addNewest(latest.keySet());
    List<Row> rows = new ArrayList<>();
    latest.forEach(
        (name, newest) -> {
          Optional<BundleFile> next =
              selection.chosen().stream().filter(file -> file.name().equals(name)).findFirst();
          try {
            next.flatMap(selection::origin).ifPresent(supply::verify);
          } catch (BclException untrusted) {
            reasons.put(name, untrusted.getMessage());
            next = Optional.empty();
          }
          rows.add(
              Row.ofType(Description.TYPE)
                  .put("name", name)
                  .put("version", catalog.named(name).orElseThrow().version().toString())
                  .put("available", next.map(file -> file.version().toString()).orElse(null))
                  .put("latest", newest.version().toString())
                  .put("reason", reasons.get(name))
                  .put("source", catalog.installed().fact(name, Facts.SOURCE))
                  .build());
        });
    return Values.from(rows);
  }
}

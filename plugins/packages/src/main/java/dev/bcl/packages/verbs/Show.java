package dev.bcl.packages.verbs;

import dev.bcl.api.Context;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.packages.inventory.Managers;
import dev.bcl.packages.inventory.Owned;
import dev.bcl.packages.inventory.Owners;
import dev.bcl.packages.manager.Installed;
import dev.bcl.packages.manager.Offer;
import dev.bcl.packages.query.SideBySide;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** {@code PACKAGE SHOW}: one package in full. */
@Component
@VerbOf(noun = "PACKAGE", name = "SHOW")
public final class Show implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing(
            "Show an installed package, or else what the managers offer under its name.")
        .instances(Signature.Instances.REQUIRED, Signature.Trait.LEADING_INSTANCES)
        .with(ManagerOption.MANAGER)
        .example("PACKAGE SHOW rg", "Show the package that rg belongs to.");
  }

  @Override
  public Plan plan(Call call) {
    return Plan.reading(
        Action.yielding(
            "ask the managers about the package",
            execution -> {
              Owners owners = new Owners(ManagerOption.inventory(call), execution);
              Set<Row> rows = new LinkedHashSet<>();
              for (Argument instance : call.instances()) {
                List<Row> found =
                    owners
                        .find(instance)
                        .map(owned -> List.of(installed(owned, execution)))
                        .orElseGet(() -> offered(instance, call));
                if (found.isEmpty()) {
                  execution.report(owners.unknown(instance.text()));
                }
                rows.addAll(found);
              }
              return rows.size() == 1 && call.instances().size() == 1
                  ? Values.of(rows.iterator().next())
                  : Values.from(rows);
            }));
  }

  private static Row installed(Owned owned, Context context) {
    Installed installed = owned.installed();
    Offer offer =
        SideBySide.each(
                installed.is(Installed.Mark.LOCAL) ? List.<Owned>of() : List.of(owned),
                context,
                each -> Offered.exactly(each.manager(), each.name(), context),
                (each, failure) ->
                    context.warn("the latest version is not known: " + failure.getMessage()))
            .values()
            .stream()
            .flatMap(List::stream)
            .map(Offered::offer)
            .findFirst()
            .orElse(new Offer(owned.name(), "", "", ""));
    return described(owned.row(), offer)
        .put("installed", true)
        .put("held", installed.is(Installed.Mark.HELD))
        .put("executables", installed.executables().stream().sorted().toList())
        .build();
  }

  private static List<Row> offered(Argument instance, Call call) {
    Optional<String> only =
        instance
            .row()
            .flatMap(row -> Offered.known(row.text("manager")))
            .or(() -> call.find(ManagerOption.MANAGER));
    return Managers.ask(
            Managers.selected(only, call),
            call,
            manager -> Offered.exactly(manager, instance.text(), call))
        .values()
        .stream()
        .flatMap(List::stream)
        .map(
            found ->
                described(found.row().put("version", null), found.offer())
                    .put("installed", false)
                    .put("held", false)
                    .put("executables", List.of())
                    .build())
        .toList();
  }

  private static Row.Builder described(Row.Builder row, Offer offer) {
    return row.put("summary", Offered.known(offer.summary()))
        .put("latest", Offered.known(offer.version()))
        .put("homepage", Offered.known(offer.homepage()));
  }
}

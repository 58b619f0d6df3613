package dev.bcl.packages.verbs;

import dev.bcl.api.Context;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.packages.inventory.Executable;
import dev.bcl.packages.inventory.Inventory;
import dev.bcl.packages.inventory.Managers;
import dev.bcl.packages.inventory.Owned;
import dev.bcl.packages.manager.Ability;
import dev.bcl.packages.manager.Installed;
import dev.bcl.packages.manager.PackageManager;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** {@code PACKAGE OUTDATED}: the executables with a newer version. */
@Component
@VerbOf(noun = "PACKAGE", name = "OUTDATED")
public final class Outdated implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("List the executables that have a newer version.")
        .details("apt answers from the lists that PACKAGE REFRESH fetches.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.LEADING_INSTANCES)
        .with(ManagerOption.MANAGER)
        .example("PACKAGE OUTDATED | UNIQUE package", "List each outdated package once.");
  }

  @Override
  public Plan plan(Call call) {
    return Plan.reading(
        Action.yielding(
            "ask the managers for newer versions",
            execution -> {
              Inventory inventory = ManagerOption.inventory(call);
              List<Owned> packages = ManagerOption.packages(call, inventory);
              Map<PackageManager, List<Installed>> groups = Owned.byManager(packages);
              Map<PackageManager, Map<String, String>> newer =
                  Managers.ask(
                      List.copyOf(groups.keySet()),
                      execution,
                      manager ->
                          newer(manager, groups.getOrDefault(manager, List.of()), execution));
              List<Row> rows = new ArrayList<>();
              for (Executable executable : inventory.executables(packages)) {
                executable
                    .owner()
                    .map(owner -> newer.getOrDefault(owner.manager(), Map.of()).get(owner.name()))
                    .ifPresent(latest -> rows.add(executable.row(latest)));
              }
              return Values.from(rows);
            }));
  }

  static Map<String, String> newer(
      PackageManager manager, List<Installed> packages, Context context) throws IOException {
    return !packages.isEmpty() && manager.abilities(context).contains(Ability.OUTDATED)
        ? manager.newer(packages, context)
        : Map.of();
  }
}

package dev.bcl.packages.verbs;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.packages.inventory.Executable;
import dev.bcl.packages.inventory.Inventory;
import org.osgi.service.component.annotations.Component;

/** {@code PACKAGE LIST}: every manager's executables. */
@Component
@VerbOf(noun = "PACKAGE", name = "LIST")
public final class ListExecutables implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("List the executables that package managers have installed.")
        .details(
            "An executable is shadowed when PATH picks another of its name. Name packages to list only theirs.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.LEADING_INSTANCES)
        .with(ManagerOption.MANAGER)
        .example("PACKAGE LIST --manager cargo", "List what cargo installed.")
        .example("PACKAGE LIST | WHERE shadowed", "Find the executables that another hides.");
  }

  @Override
  public Plan plan(Call call) {
    return Plan.reading(
        Action.yielding(
            "ask the managers for their executables",
            execution -> {
              Inventory inventory = ManagerOption.inventory(call);
              return Values.from(
                  inventory.executables(ManagerOption.packages(call, inventory)).stream()
                      .map(Executable::row)
                      .toList());
            }));
  }
}

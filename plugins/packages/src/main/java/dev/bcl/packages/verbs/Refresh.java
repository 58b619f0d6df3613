package dev.bcl.packages.verbs;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.packages.inventory.Managers;
import dev.bcl.packages.manager.Ability;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code PACKAGE REFRESH}: fetches the lists of packages. */
@Component
@VerbOf(noun = "PACKAGE", name = "REFRESH")
public final class Refresh implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Fetch the lists of packages, for the managers that keep one.")
        .with(ManagerOption.MANAGER)
        .example("PACKAGE REFRESH", "Learn of new versions; nothing is upgraded.");
  }

  @Override
  public Plan plan(Call call) {
    Changes changes = new Changes();
    Managers.ask(
            ManagerOption.managers(call),
            call,
            manager ->
                manager.abilities(call).contains(Ability.REFRESH)
                    ? manager.refresh(call)
                    : Plan.changing())
        .forEach(
            (manager, plan) ->
                changes.add(plan, List.of(Row.builder().put("manager", manager.name()).build())));
    return changes.plan(call, "nothing to refresh: these managers ask their registry each time");
  }
}

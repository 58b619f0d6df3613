package dev.bcl.packages.verbs;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.packages.inventory.Owned;
import dev.bcl.packages.manager.Ability;
import dev.bcl.packages.manager.Installed;
import dev.bcl.packages.manager.PackageManager;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** {@code PACKAGE HOLD}: keeps packages at their versions. */
@Component
@VerbOf(noun = "PACKAGE", name = "HOLD")
public final class Hold implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Keep packages at their present versions.")
        .details("The hold is the manager's own, so its native commands respect it too.")
        .instances(Signature.Instances.REQUIRED, Signature.Trait.LEADING_INSTANCES)
        .with(ManagerOption.MANAGER)
        .example("PACKAGE HOLD rg", "Leave ripgrep out of upgrades.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    return holding(call, true);
  }

  static Plan holding(Call call, boolean held) throws IOException {
    Changes changes = new Changes();
    for (Map.Entry<PackageManager, List<Installed>> group :
        Owned.byManager(ManagerOption.packages(call, ManagerOption.inventory(call))).entrySet()) {
      PackageManager manager = group.getKey();
      Changes.require(manager, Ability.HOLD, "hold packages", call);
      changes.add(
          manager,
          group.getValue(),
          some -> manager.hold(some, held, call),
          each -> new Owned(manager, each).row().put("held", held).build());
    }
    return changes.plan(call, "nothing to change");
  }
}

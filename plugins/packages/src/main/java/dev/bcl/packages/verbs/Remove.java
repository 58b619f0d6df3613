package dev.bcl.packages.verbs;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.text.ShellWords;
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

/** {@code PACKAGE REMOVE}: shows all that goes, and asks. */
@Component
@VerbOf(noun = "PACKAGE", name = "REMOVE")
public final class Remove implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing(
            "Remove the packages of the named executables, or the named packages.")
        .details("Everything that goes with them is shown first.")
        .instances(Signature.Instances.REQUIRED, Signature.Trait.LEADING_INSTANCES)
        .with(ManagerOption.MANAGER)
        .example(
            "rg PACKAGE REMOVE --dry-run",
            "See what would go with the package that rg belongs to.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    List<Owned> packages = ManagerOption.packages(call, ManagerOption.inventory(call));
    Changes changes = new Changes();
    for (Owned owned : packages) {
      if (owned.installed().is(Installed.Mark.HELD)) {
        throw BclException.failure(owned + " is on hold")
            .help("PACKAGE RELEASE " + ShellWords.quote(owned.name()) + " ends the hold.");
      }
      List<String> names = owned.executableNames();
      changes.risk(
          "removes " + owned + (names.isEmpty() ? "" : ", with " + String.join(", ", names)));
    }
    for (Map.Entry<PackageManager, List<Installed>> group : Owned.byManager(packages).entrySet()) {
      PackageManager manager = group.getKey();
      Changes.require(manager, Ability.REMOVE, "remove", call);
      changes.add(
          manager,
          group.getValue(),
          some -> manager.remove(some, call),
          each -> new Owned(manager, each).row().build());
    }
    return changes.plan(call, "nothing to remove");
  }
}

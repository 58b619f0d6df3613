package dev.bcl.packages.verbs;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.text.ShellWords;
import dev.bcl.api.value.Row;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.packages.inventory.Choice;
import dev.bcl.packages.inventory.Inventory;
import dev.bcl.packages.inventory.Managers;
import dev.bcl.packages.manager.Ability;
import dev.bcl.packages.manager.PackageManager;
import dev.bcl.packages.manager.Request;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * {@code PACKAGE INSTALL}: installs from the one manager that has the package, or the one that the
 * user picks.
 */
@Component
@VerbOf(noun = "PACKAGE", name = "INSTALL")
public final class Install implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Install packages, each written as name or name@version.")
        .details(
            "Every manager is asked for the name. If several have it you choose, since one name can be two different programs.")
        .instances(Signature.Instances.REQUIRED, Signature.Trait.LEADING_INSTANCES)
        .with(ManagerOption.MANAGER)
        .example("PACKAGE INSTALL ripgrep", "Install ripgrep from whichever manager has it.")
        .example(
            "PACKAGE INSTALL prettier@3.3.3 --manager npm",
            "Install one version from one manager.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    Installation installation = new Installation(call);
    Changes changes = new Changes();
    for (Argument instance : call.instances()) {
      Optional<Row> row = instance.row();
      Request request =
          Names.request(
              row.flatMap(given -> Offered.known(given.text("package"))).orElse(instance.text()));
      installation.add(
          call.find(ManagerOption.MANAGER)
              .or(() -> row.flatMap(given -> Offered.known(given.text("manager"))))
              .map(name -> installation.installer(Managers.named(name, call)))
              .orElseGet(() -> source(request.name(), changes, call)),
          request);
    }
    installation.addTo(changes, Inventory.of(Optional.empty(), call));
    return changes.plan(call, "nothing to install");
  }

  private static PackageManager source(String name, Changes changes, Context context) {
    if (Managers.known(context).stream().noneMatch(manager -> manager.isName(name))) {
      throw BclException.usage("\"" + name + "\" is not a package name")
          .at(name)
          .help("give the package's exact name; PACKAGE SEARCH finds it.");
    }
    List<PackageManager> managers =
        Managers.present(context).stream().filter(manager -> manager.isName(name)).toList();
    Map<PackageManager, List<Offered>> answers =
        Managers.ask(managers, context, manager -> Offered.exactly(manager, name, context));
    List<Offered> offers = answers.values().stream().flatMap(List::stream).toList();
    List<Offered> usable =
        offers.stream()
            .filter(offered -> offered.manager().abilities(context).contains(Ability.INSTALL))
            .toList();
    if (offers.isEmpty()) {
      throw BclException.failure("no manager offers \"" + name + "\"")
          .at(name)
          .code("package.not-found")
          .help(
              "PACKAGE SEARCH "
                  + ShellWords.quote(name)
                  + " looks for similar names, and PACKAGE REFRESH fetches new lists.");
    }
    if (usable.isEmpty()) {
      return new Installation(context).installer(offers.get(0).manager());
    }
    if (usable.size() > 1) {
      return Choice.among(
              usable,
              "several managers offer \"" + name + "\"",
              Offered::manager,
              Offered::toString,
              context)
          .manager();
    }
    Offered only = usable.get(0);
    offers.stream()
        .filter(offered -> !usable.contains(offered))
        .forEach(
            offered ->
                context.note(offered.manager().name() + " has it too, but may not install here"));
    // A preferred manager that did not answer may have the program that was meant.
    for (PackageManager preferred : managers.subList(0, managers.indexOf(only.manager()))) {
      if (!answers.containsKey(preferred)) {
        changes.risk(
            "installs "
                + only
                + ", though "
                + preferred.name()
                + " did not answer and may have another program of that name");
      }
    }
    context.note("found " + only);
    return only.manager();
  }
}

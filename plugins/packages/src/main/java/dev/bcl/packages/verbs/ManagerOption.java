package dev.bcl.packages.verbs;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.packages.inventory.Inventory;
import dev.bcl.packages.inventory.Managers;
import dev.bcl.packages.inventory.Owned;
import dev.bcl.packages.inventory.Owners;
import dev.bcl.packages.manager.PackageManager;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The option {@code --manager}, and the completion of its values. */
@Component
@CompleterOf(name = "package.manager")
public final class ManagerOption implements Completer {
  static final Parameter<String> MANAGER =
      Parameter.option("manager", ParameterType.TEXT, "Use this package manager only.")
          .completedBy("package.manager");

  static Inventory inventory(Call call) {
    return Inventory.of(call.find(MANAGER), call);
  }

  static List<PackageManager> managers(Call call) {
    return Managers.selected(call.find(MANAGER), call);
  }

  /** The packages that the instances mean, or else all. */
  static List<Owned> packages(Call call, Inventory inventory) {
    return call.instances().isEmpty()
        ? inventory.packages()
        : new Owners(inventory, call).of(call.instances());
  }

  @Override
  public List<Candidate> complete(Completion request) {
    return Managers.present(request).stream().map(manager -> Candidate.of(manager.name())).toList();
  }
}

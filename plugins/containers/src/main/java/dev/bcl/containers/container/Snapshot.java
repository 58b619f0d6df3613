package dev.bcl.containers.container;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.containers.engine.Container;
import dev.bcl.containers.engine.State;
import dev.bcl.containers.planning.Plans;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code CONTAINER SNAPSHOT}. */
@Component
@VerbOf(noun = "CONTAINER", name = "SNAPSHOT")
public final class Snapshot implements Verb {
  private static final Parameter<String> NAME =
      Parameter.argument(
              "name",
              ParameterType.TEXT,
              "The name of the image, snapshot or archive; by default it has the date and time.")
          .optional();

  @Override
  public Signature signature() {
    return Changes.describing("Save the present state of a container, chroot or virtual machine.")
        .with(NAME)
        .details(
            "A container becomes an image, a chroot a tar archive that IMAGE IMPORT reads, and a virtual machine gets a libvirt snapshot.")
        .example("web CONTAINER SNAPSHOT web:before-upgrade", "Keep its files as an image.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    if (call.has(NAME) && call.instances().size() > 1) {
      throw BclException.usage("one name cannot serve " + call.instances().size() + " snapshots")
          .help("leave the name out, and each gets its own");
    }
    return Changes.toEach(
        call,
        "snapshot",
        State.RUNNING,
        (engine, container) -> {
          Plan plan = engine.snapshot(container, call.find(NAME), call);
          return call.has(NAME) || call.wantsValues() ? plan : announced(plan, container);
        });
  }

  /** The engine chose the name, and not every engine prints it. */
  private static Plan announced(Plan plan, Container container) {
    return plan.steps().stream()
        .flatMap(step -> step.effects().stream())
        .map(effect -> effect.row().text("snapshot"))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .map(
            name ->
                Action.doing(
                    "name the snapshot",
                    execution -> execution.note("saved " + container.name() + " as " + name)))
        .map(note -> Plans.joined(List.of(plan, Plan.changing(note))))
        .orElse(plan);
  }
}

package dev.bcl.containers.container;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.containers.engine.State;
import dev.bcl.containers.planning.Plans;
import dev.bcl.containers.query.ContainerFinder;
import dev.bcl.containers.query.Engines;
import dev.bcl.containers.query.Rows;
import dev.bcl.containers.query.Wanted;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code CONTAINER SHOW}: the listed fields, and what the engine adds. */
@Component
@VerbOf(noun = "CONTAINER", name = "SHOW")
public final class ShowContainer implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Show the details of a container, chroot or virtual machine.")
        .instances(Signature.Instances.REQUIRED, Signature.Trait.LEADING_INSTANCES)
        .with(Rows.ALL, Engines.OPTION)
        .example("web CONTAINER SHOW | GET ports", "Give the ports that it publishes.");
  }

  @Override
  public Plan plan(Call call) {
    List<Wanted> instances = Plans.instances(call);
    return Plan.reading(
        Action.yielding(
            "ask the engine for the details",
            execution -> {
              ContainerFinder finder = new ContainerFinder(call, instances, State.RUNNING);
              return Rows.shown(
                  instances.stream()
                      .map(finder::find)
                      .map(
                          held ->
                              Rows.detailed(
                                  Rows.container(held),
                                  held.engine().details(held.item(), execution),
                                  call))
                      .toList());
            }));
  }
}

package dev.bcl.containers.container;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.containers.engine.State;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code CONTAINER STOP}. */
@Component
@VerbOf(noun = "CONTAINER", name = "STOP")
public final class Stop implements Verb {
  private static final Parameter<Boolean> FORCE =
      Parameter.flag("force", "End it at once, without letting it shut down.").alias("f");

  @Override
  public Signature signature() {
    return Changes.describing("Stop a container or virtual machine.")
        .with(FORCE)
        .details("A virtual machine is asked to shut down, and does so in its own time.")
        .example("VM LIST | WHERE state == running | VM STOP", "Shut every virtual machine down.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    boolean force = call.get(FORCE);
    return Changes.toEach(
        call,
        "stop",
        State.RUNNING,
        (engine, container) ->
            engine
                .stop(container, force)
                .risking(
                    force && container.state().isActive()
                        ? List.of(
                            "end " + container.name() + " at once: what it has not saved is lost")
                        : List.of()));
  }
}

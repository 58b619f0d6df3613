package dev.bcl.containers.container;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.containers.engine.Engine;
import dev.bcl.containers.engine.State;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** {@code CONTAINER RESTART}. */
@Component
@VerbOf(noun = "CONTAINER", name = "RESTART")
public final class Restart implements Verb {
  @Override
  public Signature signature() {
    return Changes.describing("Stop a container or virtual machine and start it again.")
        .example("web CONTAINER RESTART", "Restart one.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    return Changes.toEach(call, "restart", State.RUNNING, Engine::restart);
  }
}

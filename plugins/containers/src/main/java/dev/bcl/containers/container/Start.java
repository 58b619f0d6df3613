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

/** {@code CONTAINER START}. */
@Component
@VerbOf(noun = "CONTAINER", name = "START")
public final class Start implements Verb {
  @Override
  public Signature signature() {
    return Changes.describing("Start a container or virtual machine, or resume a paused one.")
        .example("CONTAINER START web db", "Start two.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    return Changes.toEach(call, "start", State.STOPPED, Engine::start);
  }
}

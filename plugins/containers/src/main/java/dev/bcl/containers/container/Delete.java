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

/** {@code CONTAINER DELETE}. */
@Component
@VerbOf(noun = "CONTAINER", name = "DELETE")
public final class Delete implements Verb {
  private static final Parameter<Boolean> FORCE =
      Parameter.flag("force", "End it first if it runs.").alias("f");

  @Override
  public Signature signature() {
    return Changes.describing("Delete a container, or forget a chroot or virtual machine.")
        .with(FORCE)
        .details("A chroot's files, a virtual machine's disks and a container's volumes stay.")
        .example(
            "CONTAINER LIST | WHERE state == stopped | CONTAINER DELETE",
            "Clear away what has stopped.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    return Changes.toEach(
        call,
        "delete",
        State.STOPPED,
        (engine, container) -> {
          Plan plan = engine.delete(container, call.get(FORCE), call);
          return plan.consequences().isEmpty()
              ? plan.risking(List.of("delete " + container.name()))
              : plan;
        });
  }
}

package dev.bcl.containers.image;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.containers.planning.Plans;
import dev.bcl.containers.query.Engines;
import dev.bcl.containers.query.ImageFinder;
import dev.bcl.containers.query.Rows;
import dev.bcl.containers.query.Wanted;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code IMAGE SHOW}. */
@Component
@VerbOf(noun = "IMAGE", name = "SHOW")
public final class ShowImage implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Show the details of an image.")
        .instances(Signature.Instances.REQUIRED, Signature.Trait.LEADING_INSTANCES)
        .with(Rows.ALL, Engines.OPTION)
        .example("IMAGE SHOW nginx | GET ports", "Give the ports that it listens on.");
  }

  @Override
  public Plan plan(Call call) {
    List<Wanted> instances = Plans.instances(call);
    return Plan.reading(
        Action.yielding(
            "ask the engine about the image",
            execution ->
                Rows.shown(
                    instances.stream()
                        .map(new ImageFinder(call, instances)::find)
                        .map(
                            held ->
                                Rows.detailed(
                                    Rows.image(held),
                                    Engines.store(held.engine()).details(held.item(), execution),
                                    call))
                        .toList())));
  }
}

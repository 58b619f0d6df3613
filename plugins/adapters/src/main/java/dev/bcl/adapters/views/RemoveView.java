package dev.bcl.adapters.views;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code VIEW REMOVE}: undoes VIEW SET. */
@Component
@VerbOf(noun = "VIEW", name = "REMOVE")
public final class RemoveView implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Give a type of row its usual columns again.")
        .with(SetView.TYPE)
        .example("VIEW REMOVE ps", "Undo VIEW SET ps.");
  }

  @Override
  public Plan plan(Call call) {
    return UserViews.SAVED.removal(
        call, "type", List.of(call.get(SetView.TYPE)), "view", "VIEW LIST");
  }
}

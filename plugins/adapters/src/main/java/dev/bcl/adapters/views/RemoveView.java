package dev.bcl.adapters.views;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code VIEW REMOVE}: undoes VIEW SET. */
@Component
@VerbOf(noun = "VIEW", name = "REMOVE")
@CompleterOf(name = "view.saved")
public final class RemoveView implements Verb, Completer {
  private static final Parameter<String> TYPE = SetView.TYPE.completedBy("view.saved");

  @Override
  public List<Candidate> complete(Completion request) {
    return UserViews.SAVED.nextWords("type", request);
  }

  @Override
  public Signature signature() {
    return Signature.describing("Give a type of row its usual columns again.")
        .with(TYPE)
        .example("VIEW REMOVE ps", "Undo VIEW SET ps.");
  }

  @Override
  public Plan plan(Call call) {
    return UserViews.SAVED.removal(call, "type", List.of(call.get(TYPE)), "view", "VIEW LIST");
  }
}

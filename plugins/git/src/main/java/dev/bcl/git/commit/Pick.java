package dev.bcl.git.commit;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.integration.Resumption;
import dev.bcl.git.state.Operation;
import org.osgi.service.component.annotations.Component;

/** {@code COMMIT PICK}: {@code git cherry-pick}. */
@Component
@VerbOf(noun = "COMMIT", name = "PICK")
public final class Pick implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Copy commits onto the current branch.")
        .details("Ranges and piped rows are applied oldest first.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.LEADING_INSTANCES)
        .with(Resumption.CONTINUE, Resumption.ABORT)
        .example(
            "main..topic COMMIT LIST --message fix | COMMIT PICK",
            "Take only the fixes from topic.");
  }

  @Override
  public Plan plan(Call call) {
    return Resumption.plan(call, Operation.PICK, "a commit")
        .orElseGet(() -> Revisions.replay(call, Operation.PICK));
  }
}

package dev.bcl.git.commit;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.integration.Resumption;
import dev.bcl.git.state.Operation;
import org.osgi.service.component.annotations.Component;

/** {@code COMMIT REVERT}: {@code git revert}. */
@Component
@VerbOf(noun = "COMMIT", name = "REVERT")
public final class Revert implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Cancel commits with new ones that do the opposite.")
        .details("Ranges and piped rows are reverted newest first.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.LEADING_INSTANCES)
        .with(Resumption.CONTINUE, Resumption.ABORT)
        .example("HEAD~1 COMMIT REVERT", "Cancel the last commit but one.");
  }

  @Override
  public Plan plan(Call call) {
    return Resumption.plan(call, Operation.REVERT, "a commit")
        .orElseGet(() -> Revisions.replay(call, Operation.REVERT));
  }
}

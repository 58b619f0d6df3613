package dev.bcl.git.repo;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Operands;
import dev.bcl.git.state.Refs;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** {@code REPO PULL}: {@code git pull}. */
@Component
@VerbOf(noun = "REPO", name = "PULL")
public final class Pull implements Verb {
  private static final Parameter<String> BRANCH =
      Parameter.argument("branch", Operands.REF, "The remote's branch, if not the upstream.")
          .optional()
          .completedBy("git.shared-branch");
  private static final Parameter<Boolean> REBASE =
      Parameter.flag("rebase", "Put your commits on top of theirs.");
  private static final Parameter<Boolean> MERGE =
      Parameter.flag("merge", "Join your commits and theirs with a merge commit.");

  @Override
  public Signature signature() {
    return Signature.describing("Bring the remote's commits into the current branch.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.EACH_INSTANCE)
        .with(Repositories.REMOTE, BRANCH, REBASE, MERGE)
        .example("REPO PULL --rebase", "Catch up, and keep the history straight.");
  }

  @Override
  public Plan plan(Call call) {
    if (call.get(REBASE) && call.get(MERGE)) {
      throw BclException.usage("choose one of --rebase and --merge").at("--merge");
    }
    Git git = Repositories.of(call);
    Optional<String> remote = Repositories.remote(call, git);
    if (remote.isEmpty() && call.has(BRANCH)) {
      remote = Optional.of(Refs.pullRemote(git, Refs.requireCurrent(git)).orElse("origin"));
    }
    NativeCommand pull =
        git.command("pull", "--no-edit")
            .argsIf(call.get(REBASE), "--rebase")
            .argsIf(call.get(MERGE), "--no-rebase")
            .args(remote.stream().toList())
            .args(call.find(BRANCH).map(Operands::refspec).stream().toList());
    return Repositories.plan(call, Risk.CHANGE, Repositories.reporting(git, pull, "pull"));
  }
}

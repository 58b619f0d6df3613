package dev.bcl.git.branch;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Operands;
import dev.bcl.git.command.Steps;
import dev.bcl.git.state.Refs;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** {@code BRANCH CREATE}: {@code git branch}. */
@Component
@VerbOf(noun = "BRANCH", name = "CREATE")
public final class CreateBranch implements Verb {
  private static final Parameter<String> FROM =
      Parameter.option("from", Operands.REF, "Where it starts; by default at the last commit.")
          .completedBy("git.commit");
  private static final Parameter<Boolean> SWITCH = Parameter.flag("switch", "Switch to it too.");

  @Override
  public Signature signature() {
    return Signature.describing("Start a branch.")
        .instances(
            Signature.Instances.REQUIRED,
            Signature.Trait.LEADING_INSTANCES,
            Signature.Trait.EACH_INSTANCE)
        .with(FROM, SWITCH)
        .example("BRANCH CREATE topic --switch", "Start a branch here and work on it.");
  }

  @Override
  public Plan plan(Call call) {
    Git git = Git.here(call);
    String name = Operands.ref(call.instance().orElseThrow().text());
    Optional<String> from = call.find(FROM);
    if (!call.get(SWITCH) && from.isEmpty() && !Refs.hasCommits(git)) {
      throw BclException.failure("a branch needs a commit, and there are none yet")
          .help("with --switch, the first commit goes onto " + name + ".");
    }
    // Following a remote branch of another name would make a plain push fail.
    boolean unrelated = from.filter(start -> !start.endsWith("/" + name)).isPresent();
    NativeCommand create =
        (call.get(SWITCH) ? git.command("switch", "--no-overwrite-ignore") : git.command("branch"))
            .argsIf(unrelated, "--no-track")
            .argsIf(call.get(SWITCH), "--create")
            .args(name)
            .args(from.stream().toList());
    return Plan.changing(Steps.changing(create, "create the branch " + name, BranchNoun.row(name)))
        .risking(
            from.filter(start -> call.get(SWITCH))
                .map(start -> SwitchBranch.leftBehind(git, start))
                .orElse(List.of()));
  }
}

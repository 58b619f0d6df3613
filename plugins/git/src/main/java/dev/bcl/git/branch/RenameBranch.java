package dev.bcl.git.branch;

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
import dev.bcl.git.state.Commits;
import dev.bcl.git.state.Refs;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code BRANCH RENAME}: {@code git branch --move}. */
@Component
@VerbOf(noun = "BRANCH", name = "RENAME")
public final class RenameBranch implements Verb {
  private static final Parameter<String> NAME =
      Parameter.argument("name", Operands.REF, "The new name.");
  private static final Parameter<Boolean> FORCE =
      Parameter.flag("force", "Replace a branch that has that name.");

  @Override
  public Signature signature() {
    return Signature.describing("Rename a branch; the current one by default.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.LEADING_INSTANCES)
        .with(NAME, FORCE)
        .example("master BRANCH RENAME main", "Call master main.");
  }

  @Override
  public Plan plan(Call call) {
    Git git = Git.here(call);
    String old = Operands.one(call, "branch").orElseGet(() -> Refs.requireCurrent(git));
    String name = call.get(NAME);
    NativeCommand move =
        git.command("branch", "--move").argsIf(call.get(FORCE), "--force").args("--", old, name);
    return Plan.changing(
            Steps.changing(
                move,
                "rename " + old + " to " + name,
                BranchNoun.row(name).put("original_name", old)))
        .risking(
            call.get(FORCE) && !name.equals(old)
                ? Commits.lostWith(git, List.of(name))
                : List.of());
  }
}

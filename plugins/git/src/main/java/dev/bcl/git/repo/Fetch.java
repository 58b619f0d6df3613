package dev.bcl.git.repo;

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import org.osgi.service.component.annotations.Component;

/** {@code REPO FETCH}: {@code git fetch}. */
@Component
@VerbOf(noun = "REPO", name = "FETCH")
public final class Fetch implements Verb {
  private static final Parameter<Boolean> ALL = Parameter.flag("all", "Fetch from every remote.");
  private static final Parameter<Boolean> PRUNE =
      Parameter.flag("prune", "Forget the remote branches that are gone.");
  private static final Parameter<Boolean> TAGS = Parameter.flag("tags", "Fetch every tag too.");

  @Override
  public Signature signature() {
    return Signature.describing(
            "Download a remote's commits, leaving your branches and files alone.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.EACH_INSTANCE)
        .with(Repositories.REMOTE, ALL, PRUNE, TAGS)
        .example(
            "~/src REPO FIND | REPO FETCH --all",
            "Bring every repository's knowledge of its remotes up to date.");
  }

  @Override
  public Plan plan(Call call) {
    Git git = Repositories.of(call);
    NativeCommand fetch =
        git.command("fetch")
            .argsIf(call.get(ALL), "--all")
            .argsIf(call.get(PRUNE), "--prune")
            .argsIf(call.get(TAGS), "--tags")
            .args(Repositories.remote(call, git).stream().toList());
    return Repositories.plan(call, Risk.CHANGE, Repositories.reporting(git, fetch, "fetch"));
  }
}

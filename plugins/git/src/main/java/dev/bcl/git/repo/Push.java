package dev.bcl.git.repo;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.plan.Step;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Operands;
import dev.bcl.git.state.Commits;
import dev.bcl.git.state.Refs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** {@code REPO PUSH}: {@code git push}. */
@Component
@VerbOf(noun = "REPO", name = "PUSH")
public final class Push implements Verb {
  private static final Parameter<String> BRANCH =
      Parameter.argument("branch", Operands.REF, "The branch to send, if not the current one.")
          .optional()
          .completedBy("git.shared-branch");
  private static final Parameter<Boolean> TAGS = Parameter.flag("tags", "Send the tags too.");
  private static final Parameter<Boolean> ALL = Parameter.flag("all", "Send every branch.");
  private static final Parameter<Boolean> FORCE =
      Parameter.flag(
          "force", "Replace the remote's branch, after naming the commits that it loses.");

  @Override
  public Signature signature() {
    return Signature.describing("Send local commits to the remote.")
        .details(
            "--force drops only the commits that it has named: if the remote has moved since the last fetch, git refuses.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.EACH_INSTANCE)
        .with(Repositories.REMOTE, BRANCH, TAGS, ALL, FORCE)
        .example("REPO PUSH", "Send the current branch.")
        .example("../app REPO PUSH --tags", "Push another checkout with its tags.");
  }

  @Override
  public Plan plan(Call call) {
    if (call.get(ALL) && (call.get(FORCE) || call.has(BRANCH))) {
      throw BclException.usage("--all goes with neither a branch nor --force")
          .at("--all")
          .help("force one branch at a time.");
    }
    Git git = Repositories.of(call);
    Optional<String> remote = Repositories.remote(call, git);
    Optional<String> branch = call.find(BRANCH).map(Operands::refspec);
    if (branch.isPresent() || call.get(FORCE)) {
      remote =
          remote
              .or(() -> Refs.pushRemote(git, branch.orElseGet(() -> Refs.requireCurrent(git))))
              .or(() -> Optional.of("origin"));
    }
    List<String> losses = new ArrayList<>();
    NativeCommand push =
        call.get(FORCE)
            ? forced(
                git,
                remote.orElseThrow(),
                call.find(BRANCH).orElseGet(() -> Refs.requireCurrent(git)),
                losses)
            : git.command("push")
                .argsIf(call.get(ALL), "--all")
                .argsIf(call.get(TAGS), "--no-follow-tags")
                .args(remote.stream().toList())
                .args(branch.stream().toList());
    List<Step> steps = new ArrayList<>(List.of(push.describedAs("push")));
    if (call.get(TAGS)) {
      // The tags go by themselves, and only once the remote has taken the branch.
      push = git.command("push", "--tags").args(remote.stream().toList());
      steps.add(Repositories.reporting(git, push, "push the tags"));
    } else {
      steps.set(0, Repositories.reporting(git, push, "push"));
    }
    return Repositories.plan(call, Risk.CHANGE, steps.toArray(Step[]::new)).risking(losses);
  }

  /** The lease is pinned to the tip whose commits were named, so no others can be dropped. */
  private static NativeCommand forced(Git git, String remote, String branch, List<String> losses) {
    String ref = Refs.HEADS + branch;
    if (!Refs.exists(git, ref)) {
      throw BclException.failure("no branch \"" + branch + "\" with commits").at(branch);
    }
    String there = remote + "/" + branch;
    Optional<String> tip = Refs.commit(git, "refs/remotes/" + there);
    losses.add(
        tip.isPresent()
            ? there + " is replaced by your " + branch
            : there + " is created; git refuses if it exists already");
    tip.ifPresent(
        hash ->
            Commits.described(git, List.of("--format=%h %s (%aN)", ref + ".." + hash))
                .forEach(commit -> losses.add(there + " loses commit " + commit)));
    return git.command(
        "push", "--force-with-lease=" + ref + ":" + tip.orElse(""), remote, ref + ":" + ref);
  }
}

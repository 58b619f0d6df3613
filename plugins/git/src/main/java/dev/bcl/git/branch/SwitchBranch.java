package dev.bcl.git.branch;

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.text.TerminalText;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Operands;
import dev.bcl.git.command.Steps;
import dev.bcl.git.formats.Change;
import dev.bcl.git.state.Commits;
import dev.bcl.git.state.Operation;
import dev.bcl.git.state.Pending;
import dev.bcl.git.state.Refs;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** {@code BRANCH SWITCH}: {@code git switch}. */
@Component
@VerbOf(noun = "BRANCH", name = "SWITCH")
public final class SwitchBranch implements Verb {
  private static final Parameter<Boolean> CREATE =
      Parameter.flag("create", "Start the branch here first.");
  private static final Parameter<Boolean> DETACH =
      Parameter.flag("detach", "Check out a commit or a tag, on no branch.");
  private static final Parameter<Boolean> FORCE =
      Parameter.flag("force", "Throw away the changes that are not committed.");

  @Override
  public Signature signature() {
    return Signature.describing("Work on another branch.")
        .details(
            "A remote's branch gets a local one that follows it. A lone - is the branch before.")
        .instances(Signature.Instances.REQUIRED, Signature.Trait.LEADING_INSTANCES)
        .with(CREATE, DETACH, FORCE)
        .example("BRANCH SWITCH main", "Go back to main.");
  }

  @Override
  public Plan plan(Call call) {
    Git git = Git.here(call);
    String word = Operands.one(call, "branch").orElseThrow();
    String name = word.equals("-") ? "@{-1}" : Operands.ref(word);
    NativeCommand command =
        git.command("switch", "--no-overwrite-ignore")
            .argsIf(call.get(FORCE), "--discard-changes")
            .argsIf(call.get(DETACH), "--detach")
            .argsIf(call.get(CREATE), "--create");
    String target = name;
    if (!call.get(CREATE) && !call.get(DETACH) && !Refs.exists(git, Refs.HEADS + name)) {
      if (name.contains("/") && Refs.exists(git, "refs/remotes/" + name)) {
        String local = name.substring(name.indexOf('/') + 1);
        boolean exists = Refs.exists(git, Refs.HEADS + local);
        command = command.argsIf(!exists, "--track");
        name = exists ? Operands.ref(local) : name;
        target = name;
      } else {
        target =
            git.lines("for-each-ref", "--format=%(refname)", "refs/remotes/*/" + name).stream()
                .findFirst()
                .orElse(name);
      }
    }
    target = call.get(CREATE) ? "HEAD" : Refs.preferringBranch(git, target);
    return Plan.changing(
            Steps.changing(command.args(name), "switch to " + name, BranchNoun.row(name)))
        .risking(leftBehind(git, target))
        .risking(call.get(FORCE) ? discarded(git, target) : List.of());
  }

  /** The commits of a detached head that nothing would lead to afterwards. */
  static List<String> leftBehind(Git git, String target) {
    if (Refs.current(git).isPresent()
        || !Refs.exists(git, target)
        || Operation.underWay(git).isPresent()) {
      return List.of();
    }
    return Commits.described(
            git, List.of("HEAD", "--not", target, "--branches", "--tags", "--remotes"))
        .stream()
        .map(
            commit ->
                "commit "
                    + commit
                    + " is on no branch and is left behind; BRANCH CREATE NAME keeps it")
        .toList();
  }

  private static List<String> discarded(Git git, String target) {
    Stream<String> tracked =
        Pending.in(git).stream().filter(change -> !change.isUntracked()).map(Change::path);
    Stream<String> overwritten =
        Refs.exists(git, target)
            ? Pending.differing(git, "--cached", "--diff-filter=D", target).stream()
                .filter(path -> Pending.obstructs(git, List.of(path)))
            : Stream.empty();
    return Stream.concat(tracked, overwritten)
        .distinct()
        .map(path -> "your changes to " + TerminalText.oneLine(path) + " are lost")
        .toList();
  }
}

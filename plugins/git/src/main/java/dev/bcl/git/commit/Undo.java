package dev.bcl.git.commit;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Steps;
import dev.bcl.git.state.Commits;
import dev.bcl.git.state.Operation;
import dev.bcl.git.state.Refs;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** {@code COMMIT UNDO}: {@code git reset --soft}. */
@Component
@VerbOf(noun = "COMMIT", name = "UNDO")
public final class Undo implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Take back the last commit, and keep its changes staged.")
        .details(
            "Several can be undone if they are the last ones. It asks first if any is already pushed.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.LEADING_INSTANCES)
        .example("COMMIT UNDO", "Take back the last commit.")
        .example("COMMIT LIST --limit 3 | COMMIT UNDO", "Take back three, to commit them as one.");
  }

  @Override
  public Plan plan(Call call) {
    Git git = Git.here(call);
    String head = Revisions.hash(git, "HEAD");
    Operation.requireNone(git);
    Set<String> given =
        Set.copyOf(call.instances().isEmpty() ? List.of(head) : Revisions.hashes(call, git, false));
    if (given.isEmpty()) {
      return Steps.nothing(call, "the range has no commits");
    }
    List<String> latest =
        git.lines("rev-list", "--first-parent", "--max-count=" + (given.size() + 1), "HEAD", "--");
    List<String> undone = latest.stream().takeWhile(given::contains).toList();
    Optional<String> base = latest.stream().skip(undone.size()).findFirst();
    String range = base.map(hash -> hash + "..").orElse("") + head;
    if (!Set.copyOf(git.lines("rev-list", range, "--")).containsAll(given)) {
      throw BclException.failure("only the last commits can be undone")
          .help(
              "HEAD~3.. COMMIT UNDO takes back the last three; COMMIT REVERT cancels an older one.");
    }
    if (base.isEmpty() && git.read("rev-parse", "--is-shallow-repository").equals("true")) {
      throw BclException.failure("this shallow clone lacks the commit before")
          .help("fetch it with: git fetch --deepen 1");
    }
    NativeCommand undo =
        base.map(hash -> git.command("reset", "--soft", hash))
            .orElseGet(
                () -> git.command("update-ref", "-d", Refs.HEADS + Refs.requireCurrent(git), head));
    if (Refs.isBare(git)) {
      throw BclException.failure("a bare repository has nowhere to keep the changes");
    }
    return Plan.changing(
            undo.describedAs("take back " + Steps.naming(Commits.described(git, List.of(range))))
                .effects(Revisions.effects(undone)))
        .risking(Commits.rewriting(git, range));
  }
}

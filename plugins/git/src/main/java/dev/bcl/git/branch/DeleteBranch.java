package dev.bcl.git.branch;

import dev.bcl.api.plan.Batches;
import dev.bcl.api.plan.Effect;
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
import dev.bcl.git.formats.Fields;
import dev.bcl.git.state.Commits;
import dev.bcl.git.state.Refs;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** {@code BRANCH DELETE}: {@code git branch --delete}. */
@Component
@VerbOf(noun = "BRANCH", name = "DELETE")
public final class DeleteBranch implements Verb {
  private static final Parameter<Boolean> FORCE =
      Parameter.flag(
          "force", "Delete it even if it is not merged, after naming the commits that are lost.");

  @Override
  public Signature signature() {
    return Signature.describing("Delete local branches whose commits are merged.")
        .instances(Signature.Instances.REQUIRED, Signature.Trait.LEADING_INSTANCES)
        .with(FORCE)
        .example(
            "BRANCH LIST | WHERE merged and not current | BRANCH DELETE",
            "Clear out finished branches.");
  }

  @Override
  public Plan plan(Call call) {
    Git git = Git.here(call);
    List<String> names =
        call.instances().stream()
            .map(instance -> spelledOut(git, Operands.name(instance)))
            .distinct()
            .toList();
    Set<String> existing = Set.copyOf(Refs.names(git, Refs.HEADS));
    NativeCommand delete =
        git.command("branch", "--delete")
            .argsIf(call.get(FORCE) || areMergedButUnpushed(git, names), "--force")
            .args("--")
            .describedAs("delete the branches");
    List<NativeCommand> steps =
        Batches.of(names, name -> name, call.platform()).stream()
            .map(
                batch ->
                    delete
                        .args(batch)
                        .effects(
                            batch.stream()
                                .map(
                                    name ->
                                        new Effect(
                                            BranchNoun.row(name).build(),
                                            () ->
                                                existing.contains(name)
                                                    && !Refs.exists(git, Refs.HEADS + name)))
                                .toList()))
            .toList();
    return Plan.of(Risk.CHANGE, steps)
        .keepingGoing()
        .risking(call.get(FORCE) ? Commits.lostWith(git, names) : List.of());
  }

  /**
   * Git holds a branch against its upstream, and so refuses one that was merged here before it was
   * pushed again. Nothing is lost with it, since the current branch has every commit.
   */
  private static boolean areMergedButUnpushed(Git git, List<String> names) {
    if (!Refs.hasCommits(git)) {
      return false;
    }
    Map<String, String> merged =
        git
            .lines(
                "for-each-ref",
                "--merged=HEAD",
                "--format=%(refname:lstrip=2) %(upstream:trackshort)",
                Refs.HEADS)
            .stream()
            .map(line -> Fields.parts(line, " ", 2))
            .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
    return Refs.current(git).isPresent()
        && merged.keySet().containsAll(names)
        && names.stream().anyMatch(name -> merged.getOrDefault(name, "").contains(">"));
  }

  /** Git takes <code>@{-1}</code> for the branch before, whose losses must be named too. */
  private static String spelledOut(Git git, String name) {
    return name.startsWith("@{")
        ? git.ask("check-ref-format", "--branch", name).orElse(name)
        : name;
  }
}

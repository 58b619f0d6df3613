package dev.bcl.git.branch;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Operands;
import dev.bcl.git.formats.RefFormat;
import dev.bcl.git.state.Refs;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** {@code BRANCH LIST}: {@code git branch}. */
@Component
@VerbOf(noun = "BRANCH", name = "LIST")
public final class ListBranches implements Verb {
  private static final Parameter<Boolean> ALL =
      Parameter.flag("all", "List the remotes' branches too.");

  @Override
  public Signature signature() {
    return Signature.describing("List the branches.")
        .details(
            "Fields: name current upstream ahead behind merged date subject. A branch is merged if the current one has all of its commits.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.LEADING_INSTANCES)
        .with(ALL)
        .example("BRANCH LIST | WHERE ahead > 0", "Find the branches with commits to push.");
  }

  @Override
  public Plan plan(Call call) {
    Git git = Git.here(call);
    List<String> names = Operands.refs(call);
    if (!call.wantsValues()) {
      return Plan.reading(
          git.command("branch", "--list", "--verbose")
              .argsIf(call.get(ALL), "--all")
              .args(names)
              .describedAs("list the branches"));
    }
    List<String> prefixes =
        (call.get(ALL) ? Stream.of(Refs.HEADS, "refs/remotes/") : Stream.of(Refs.HEADS))
            .flatMap(
                prefix ->
                    names.isEmpty() ? Stream.of(prefix) : names.stream().map(name -> prefix + name))
            .toList();
    Set<String> merged =
        Refs.hasCommits(git)
            ? git.read(
                    git.query("for-each-ref", "--merged=HEAD", "--format=%(refname)")
                        .args(prefixes))
                .lines()
                .collect(Collectors.toSet())
            : Set.of();
    return Plan.reading(RefFormat.branches(git, prefixes, merged).describedAs("list the branches"));
  }
}

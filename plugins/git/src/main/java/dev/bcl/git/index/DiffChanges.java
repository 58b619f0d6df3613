package dev.bcl.git.index;

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Steps;
import dev.bcl.git.formats.DiffFormat;
import dev.bcl.git.formats.Prefix;
import dev.bcl.git.state.Refs;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code INDEX DIFF}: {@code git diff}. */
@Component
@VerbOf(noun = "INDEX", name = "DIFF")
public final class DiffChanges implements Verb {
  private static final Parameter<Boolean> STAGED =
      Parameter.flag("staged", "Show what is staged instead.");
  private static final Parameter<Boolean> ALL =
      Parameter.flag("all", "Show the staged and unstaged changes together.");

  @Override
  public Signature signature() {
    return Signature.describing("Show the changes that are not staged yet, line by line.")
        .details("Fields: path added deleted original_path.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.LEADING_INSTANCES)
        .with(STAGED, ALL)
        .example("INDEX DIFF --staged", "Review the next commit.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    Git git = Git.here(call);
    if (Refs.isBare(git)) {
      return Steps.nothing(call, "a bare repository has no pending changes");
    }
    // Without the filter, a conflicted file has a second row that counts nothing.
    NativeCommand diff =
        call.wantsValues()
            ? DiffFormat.lineCounts(git.query("diff", "--diff-filter=u"), Prefix.of(git))
            : git.command("diff");
    if (call.get(ALL)) {
      diff =
          diff.args(
              Refs.hasCommits(git)
                  ? "HEAD"
                  : git.read(git.query("hash-object", "-t", "tree", "--stdin").input("")).strip());
    } else {
      diff = diff.argsIf(call.get(STAGED), "--staged");
    }
    diff = diff.describedAs("show the changes");
    if (call.instances().isEmpty()) {
      return Plan.reading(diff.args("--"));
    }
    Selection selection = new Selection(call);
    return Plan.of(
        Risk.READ,
        Steps.overPaths(diff, selection.paths(selection.changes()), call).stream()
            .map(step -> step.effects(List.of()))
            .toList());
  }
}

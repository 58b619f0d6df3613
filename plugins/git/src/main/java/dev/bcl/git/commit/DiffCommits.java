package dev.bcl.git.commit;

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Operands;
import dev.bcl.git.command.Steps;
import dev.bcl.git.formats.DiffFormat;
import dev.bcl.git.formats.Prefix;
import dev.bcl.git.state.Refs;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code COMMIT DIFF}: what a commit changed, or the difference between two. */
@Component
@VerbOf(noun = "COMMIT", name = "DIFF")
public final class DiffCommits implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Show what a commit changed, or the difference across a range.")
        .details(
            "Two commits that are written out are compared with each other. Fields: path added deleted original_path.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.LEADING_INSTANCES)
        .example("COMMIT DIFF", "Show what the last commit changed.")
        .example("v1.0..v1.1 COMMIT DIFF | SUM added", "Count the lines that a release added.");
  }

  @Override
  public Plan plan(Call call) {
    Git git = Git.here(call);
    if (!Refs.hasCommits(git) && call.instances().isEmpty()) {
      return Steps.nothing(call, "no commits yet");
    }
    List<String> revisions = Operands.refs(call);
    long ranges = revisions.stream().filter(Revisions::isRange).count();
    boolean pair = ranges == 0 && revisions.size() == 2 && !Steps.isListed(call);
    if (pair || (ranges == 1 && revisions.size() == 1)) {
      return Plan.reading(diff(call, git, "diff").args(revisions).args("--"));
    }
    return Plan.of(
        Risk.READ,
        Revisions.over(
            call,
            diff(call, git, "log")
                .args("--format=", "--root", "--diff-merges=first-parent")
                .argsIf(!call.wantsValues(), "--patch")));
  }

  private static NativeCommand diff(Call call, Git git, String subcommand) {
    NativeCommand diff =
        call.wantsValues()
            ? DiffFormat.lineCounts(git.query(subcommand), Prefix.of(git))
            : git.command(subcommand);
    return diff.describedAs("show the changes");
  }
}

package dev.bcl.git.commit;

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Operands;
import dev.bcl.git.command.Steps;
import dev.bcl.git.formats.CommitFormat;
import dev.bcl.git.state.Refs;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code COMMIT SHOW}: {@code git show}. */
@Component
@VerbOf(noun = "COMMIT", name = "SHOW")
public final class ShowCommit implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Show a commit with its changes; the last one by default.")
        .details("Piped, it gives the fields of COMMIT LIST.")
        .instances(
            Signature.Instances.OPTIONAL,
            Signature.Trait.LEADING_INSTANCES,
            Signature.Trait.STREAMS_INSTANCES)
        .example("HEAD~2 COMMIT SHOW", "Show the last commit but two.");
  }

  @Override
  public Plan plan(Call call) {
    Git git = Git.here(call);
    if (call.instances().isEmpty() && !Refs.hasCommits(git)) {
      return Steps.nothing(call, "no commits yet");
    }
    NativeCommand show = call.wantsValues() ? CommitFormat.log(git) : git.command("show");
    if (call.wantsValues()
        && Steps.isAboutOne(call)
        && Operands.refs(call).stream().noneMatch(Revisions::isRange)) {
      show =
          show.parsedBy(
              source -> {
                List<Value> rows = CommitFormat.decode(source).toList();
                return rows.size() == 1 ? Values.of(rows.get(0)) : Values.from(rows);
              });
    }
    return Plan.of(Risk.READ, Revisions.over(call, show.describedAs("show the commits")));
  }
}

package dev.bcl.git.commit;

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Steps;
import dev.bcl.git.formats.DiffFormat;
import dev.bcl.git.formats.Prefix;
import dev.bcl.git.state.Refs;
import org.osgi.service.component.annotations.Component;

/** {@code COMMIT FILES}: the files that commits changed. */
@Component
@VerbOf(noun = "COMMIT", name = "FILES")
public final class ChangedFiles implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("List the files that each commit changed; the last one by default.")
        .details("Fields: path state original_path commit.")
        .instances(
            Signature.Instances.OPTIONAL,
            Signature.Trait.LEADING_INSTANCES,
            Signature.Trait.STREAMS_INSTANCES)
        .example(
            "COMMIT LIST --since 1y | COMMIT FILES | GROUP path | SORT count --descending",
            "Find the files that change most.");
  }

  @Override
  public Plan plan(Call call) {
    Git git = Git.here(call);
    if (call.instances().isEmpty() && !Refs.hasCommits(git)) {
      return Steps.nothing(call, "no commits yet");
    }
    NativeCommand log =
        call.wantsValues()
            ? DiffFormat.states(git.query("log"), Prefix.of(git))
            : git.command("log", "--format=", "--name-status");
    return Plan.of(
        Risk.READ,
        Revisions.over(
            call,
            log.args("--root", "--diff-merges=first-parent")
                .describedAs("list the changed files")));
  }
}

package dev.bcl.git.commit;

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Operands;
import dev.bcl.git.command.Steps;
import dev.bcl.git.state.Commits;
import dev.bcl.git.state.Refs;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code COMMIT TAG}: {@code git tag}. */
@Component
@VerbOf(noun = "COMMIT", name = "TAG")
public final class TagCommit implements Verb {
  private static final Parameter<String> NAME =
      Parameter.argument("name", Operands.REF, "The tag's name.").completedBy("git.tag");
  private static final Parameter<String> MESSAGE =
      Parameter.option("message", ParameterType.TEXT, "Make an annotated tag with this message.")
          .alias("m");
  private static final Parameter<Boolean> FORCE =
      Parameter.flag("force", "Move a tag that exists.");

  @Override
  public Signature signature() {
    return Signature.describing("Give a commit a lasting name; the last one by default.")
        .instances(Signature.Instances.OPTIONAL)
        .with(NAME, MESSAGE, FORCE)
        .example("HEAD~1 COMMIT TAG v1.0 --message 'First release'", "Mark a release.");
  }

  @Override
  public Plan plan(Call call) {
    Git git = Git.here(call);
    String name = call.get(NAME);
    String hash = Revisions.hash(git, Operands.one(call, "commit").orElse("HEAD"));
    NativeCommand tag =
        git.command("tag")
            .argsIf(call.get(FORCE), "--force")
            .args(
                call.find(MESSAGE)
                    .map(message -> List.of("--cleanup=whitespace", "--message=" + message))
                    .orElse(List.of()))
            .args(name, hash);
    List<String> former =
        call.get(FORCE) && Refs.exists(git, "refs/tags/" + name)
            ? Commits.described(git, List.of("--no-walk", "refs/tags/" + name))
            : List.of();
    return Plan.changing(
            Steps.changing(
                tag, "tag the commit", Row.ofType("tag").put("name", name).put("hash", hash)))
        .risking(
            former.stream()
                .map(
                    commit ->
                        "the tag " + name + " on commit " + commit + " is lost, with any message")
                .toList());
  }
}

package dev.bcl.git.commit;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.state.Commits;
import org.osgi.service.component.annotations.Component;

/** {@code COMMIT AMEND}: {@code git commit --amend}. */
@Component
@VerbOf(noun = "COMMIT", name = "AMEND")
public final class Amend implements Verb {
  private static final Parameter<String> MESSAGE =
      Parameter.argument(
              "message", ParameterType.TEXT, "A new message; without one, the old one stays.")
          .optional()
          .alias("m");

  @Override
  public Signature signature() {
    return Signature.describing("Add the staged changes to the last commit, or reword it.")
        .details("It asks first if the commit is already pushed.")
        .instances(Signature.Instances.OPTIONAL)
        .with(MESSAGE, NewCommit.ALL)
        .example("COMMIT AMEND --message 'Fix the yearly totals'", "Reword the last commit.");
  }

  @Override
  public Plan plan(Call call) {
    Git git = Git.here(call);
    String head = Revisions.hash(git, "HEAD");
    if (!Revisions.hashes(call, git, false).stream().allMatch(head::equals)) {
      throw BclException.failure("only the last commit can be amended");
    }
    NativeCommand amend =
        git.command("commit", "--amend")
            .argsIf(call.get(NewCommit.ALL), "--all")
            .args(call.find(MESSAGE).map(message -> "--message=" + message).orElse("--no-edit"));
    return NewCommit.plan(call, git, amend.describedAs("amend the last commit"))
        .risking(Commits.rewriting(git, "HEAD^!"));
  }
}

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
import dev.bcl.git.state.Operation;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** {@code COMMIT CREATE}: {@code git commit}. */
@Component
@VerbOf(noun = "COMMIT", name = "CREATE")
public final class CreateCommit implements Verb {
  private static final Parameter<String> MESSAGE =
      Parameter.argument(
              "message", ParameterType.TEXT, "The message; without one, your editor opens.")
          .optional()
          .alias("m");
  private static final Parameter<String> AUTHOR =
      Parameter.option(
          "author", ParameterType.TEXT, "Who wrote it, as 'Name <address>', if not you.");

  @Override
  public Signature signature() {
    return Signature.describing("Record the staged changes as a commit.")
        .with(MESSAGE, NewCommit.ALL, AUTHOR)
        .example(
            "COMMIT CREATE --all --message 'Fix the totals'",
            "Commit every change to a tracked file.");
  }

  @Override
  public Plan plan(Call call) {
    Git git = Git.here(call);
    NativeCommand commit =
        git.command("commit")
            .argsIf(call.get(NewCommit.ALL), "--all")
            .args(call.find(AUTHOR).map(author -> "--author=" + author).stream().toList());
    Optional<String> message = call.find(MESSAGE);
    if (message.isPresent()) {
      commit = commit.args("--message=" + message.get());
    } else if (!call.canAsk() && !call.isDryRun()) {
      if (Operation.underWay(git).isEmpty()) {
        throw BclException.usage("a commit needs a message, and there is no terminal for an editor")
            .help("give it with --message.");
      }
      commit = commit.args("--no-edit", "--cleanup=strip");
    }
    return NewCommit.plan(call, git, commit.describedAs("commit"));
  }
}

package dev.bcl.git.repo;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Operands;
import dev.bcl.git.command.Steps;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;

/** {@code REPO CREATE}: {@code git init}. */
@Component
@VerbOf(noun = "REPO", name = "CREATE")
public final class CreateRepository implements Verb {
  private static final Parameter<Boolean> BARE =
      Parameter.flag("bare", "Make one with no work tree, to push to.");
  private static final Parameter<String> BRANCH =
      Parameter.option("branch", Operands.REF, "The name of the first branch.");

  @Override
  public Signature signature() {
    return Signature.describing("Start a repository in a folder, which is made if need be.")
        .instances(
            Signature.Instances.OPTIONAL,
            Signature.Trait.LEADING_INSTANCES,
            Signature.Trait.EACH_INSTANCE)
        .with(BARE, BRANCH)
        .example("REPO CREATE notes --branch main", "Start a repository in the folder notes.");
  }

  @Override
  public Plan plan(Call call) {
    call.instance()
        .map(Argument::text)
        .filter(word -> Operands.isRemote(word, call))
        .ifPresent(
            word -> {
              throw BclException.usage(
                      "a repository can only be created on this machine, and "
                          + word
                          + " is remote")
                  .at(word);
            });
    Path folder = call.instance().map(Argument::path).orElse(call.directory()).normalize();
    NativeCommand init =
        Git.here(call)
            .command("init")
            .argsIf(call.get(BARE), "--bare")
            .args(call.find(BRANCH).map(name -> "--initial-branch=" + name).stream().toList())
            .args("--", folder.toString());
    return Plan.changing(
        Steps.changing(init, "create a repository", Row.ofType("repo").put("path", folder)));
  }
}

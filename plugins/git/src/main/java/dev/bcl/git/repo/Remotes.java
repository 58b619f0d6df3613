package dev.bcl.git.repo;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.state.Refs;
import org.osgi.service.component.annotations.Component;

/** {@code REPO REMOTES}: {@code git remote}. */
@Component
@VerbOf(noun = "REPO", name = "REMOTES")
public final class Remotes implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("List the remotes and their addresses.")
        .details("Fields: name url push_url repository.")
        .instances(
            Signature.Instances.OPTIONAL,
            Signature.Trait.LEADING_INSTANCES,
            Signature.Trait.EACH_INSTANCE)
        .example("REPO REMOTES | GET url", "Show where this repository comes from.");
  }

  @Override
  public Plan plan(Call call) {
    Git git = Repositories.of(call);
    return Repositories.plan(
        call,
        Risk.READ,
        call.wantsValues()
            ? Action.yielding(
                "list the remotes",
                execution ->
                    Values.from(Refs.remotes(git).stream().map(name -> row(git, name)).toList()))
            : git.command("remote", "--verbose").describedAs("list the remotes"));
  }

  private static Row row(Git git, String name) {
    return Row.ofType("remote")
        .put("name", name)
        .put("url", git.ask("remote", "get-url", "--", name))
        .put("push_url", git.ask("remote", "get-url", "--push", "--", name))
        .put("repository", git.directory())
        .build();
  }
}

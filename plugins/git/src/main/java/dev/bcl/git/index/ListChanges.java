package dev.bcl.git.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Operands;
import dev.bcl.git.command.Steps;
import dev.bcl.git.formats.Change;
import dev.bcl.git.formats.Prefix;
import dev.bcl.git.formats.StatusFormat;
import dev.bcl.git.state.Refs;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** {@code INDEX LIST}: {@code git status --short}. */
@Component
@VerbOf(noun = "INDEX", name = "LIST")
public final class ListChanges implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("List the changes that are not committed yet.")
        .details(
            "Fields: path staged unstaged original_path. A state is added, modified, deleted, renamed, untracked, conflicted or null. Paths count from the working directory.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.LEADING_INSTANCES)
        .example("INDEX LIST | WHERE unstaged == conflicted", "List what is left to resolve.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    Git git = Git.here(call);
    if (Refs.isBare(git)) {
      return Steps.nothing(call, "a bare repository has no pending changes");
    }
    if (!call.wantsValues()) {
      return Plan.reading(
          git.command("status", "--short", "--")
              .args(Operands.pathspecs(call.instances(), call))
              .describedAs("list the changes"));
    }
    Selection selection = new Selection(call);
    Prefix prefix = Prefix.of(git);
    return Plan.reading(
        StatusFormat.changesQuery(git)
            .describedAs("list the changes")
            .parsedBy(
                source ->
                    Values.from(
                        selection
                            .of(
                                StatusFormat.changes(
                                    new String(source.bytes().readAllBytes(), UTF_8), prefix))
                            .stream()
                            .map(Change::row)
                            .toList())));
  }
}

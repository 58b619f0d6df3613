package dev.bcl.git.index;

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.text.TerminalText;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Steps;
import dev.bcl.git.formats.Change;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code INDEX REMOVE}: {@code git reset}, which unlike {@code restore} needs no commit. */
@Component
@VerbOf(noun = "INDEX", name = "REMOVE")
public final class Unstage implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Unstage changes, and leave the files as they are.")
        .details(
            "It asks first where the staged version differs from the file, since that version is lost.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.LEADING_INSTANCES)
        .with(Selection.ALL)
        .example("notes.txt INDEX REMOVE", "Keep a file out of the next commit.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    List<Change> staged =
        Selection.required(call, "REMOVE").changes().stream().filter(Change::isStaged).toList();
    if (staged.isEmpty()) {
      return Steps.nothing(call, "nothing to unstage");
    }
    NativeCommand reset =
        Git.here(call).command("reset", "--quiet").describedAs("unstage the changes");
    return Plan.of(
            Risk.CHANGE,
            Steps.overPaths(
                reset, staged.stream().flatMap(Change::paths).distinct().toList(), call))
        .risking(
            staged.stream()
                .filter(change -> change.isUnstaged() && !change.repository())
                .map(
                    change ->
                        (change.isConflicted()
                                ? "git's record of the conflict in "
                                : "the staged version of ")
                            + TerminalText.oneLine(change.path())
                            + " is lost")
                .toList());
  }
}

package dev.bcl.git.repo;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Execution;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Steps;
import dev.bcl.git.formats.StatusFormat;
import dev.bcl.git.state.GitDirectory;
import dev.bcl.git.state.Refs;
import java.util.Iterator;
import org.osgi.service.component.annotations.Component;

/** {@code REPO STATUS}: where each repository stands. */
@Component
@VerbOf(noun = "REPO", name = "STATUS")
public final class Status implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing(
            "Show the branch, how it stands to its upstream, and whether anything is uncommitted.")
        .details(
            "Fields: path branch upstream ahead behind clean. Ahead and behind are as of the last fetch. Several repositories are shown as a table.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.LEADING_INSTANCES)
        .example("REPO STATUS", "Show the current repository.")
        .example(
            "~/src REPO FIND | REPO STATUS | WHERE not clean or ahead > 0",
            "Find work that exists only on this machine.");
  }

  @Override
  public Plan plan(Call call) {
    if (!Steps.isAboutOne(call)) {
      return Plan.reading(
          Action.yielding(
              "read the status of each repository",
              execution -> summaries(call.instances().iterator(), execution)));
    }
    Git git =
        call.instances().isEmpty()
            ? Git.here(call)
            : Repositories.of(call.instances().get(0), call);
    if (call.wantsValues() || isBare(git)) {
      return Plan.reading(Action.yielding("read the status", execution -> Values.of(summary(git))));
    }
    return Plan.reading(git.command("status").describedAs("show the status"));
  }

  private static boolean isBare(Git git) {
    return GitDirectory.around(git.directory()).filter(GitDirectory::isBare).isPresent()
        && Refs.isBare(git);
  }

  private static Values summaries(Iterator<Argument> instances, Execution execution) {
    return () -> {
      while (instances.hasNext()) {
        Argument instance = instances.next();
        try {
          return summary(Repositories.of(instance, execution));
        } catch (BclException unreadable) {
          execution.checkCancelled();
          execution.report(BclException.failure(instance.text() + ": " + unreadable.getMessage()));
        }
      }
      return null;
    };
  }

  private static Row summary(Git git) {
    if (isBare(git)) {
      return StatusFormat.summary("", git.read("rev-parse", "--absolute-git-dir")).toBuilder()
          .put("branch", Refs.current(git))
          .build();
    }
    String top = git.read("rev-parse", "--show-toplevel");
    return StatusFormat.summary(git.read(StatusFormat.summaryQuery(git)), top);
  }
}

package dev.bcl.git.assist;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.git.command.Git;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Completes local branches, then the remotes'. */
@Component
@CompleterOf(name = "git.branch")
public final class BranchCompleter implements Completer {
  @Override
  public List<Candidate> complete(Completion request) {
    return Glance.candidates(request, BranchCompleter::branches);
  }

  static Stream<Candidate> branches(Git git) {
    return Glance.refs(git, "refs/heads", "refs/remotes");
  }

  /** Local branches, then the remotes' by the names that they have there. */
  static Stream<Candidate> switchable(Git git) {
    return Stream.concat(
        Glance.refs(git, "refs/heads"),
        Glance.refs(git, "refs/remotes")
            .map(
                branch ->
                    Candidate.of(
                        branch.text().substring(branch.text().indexOf('/') + 1),
                        branch.description())));
  }
}

package dev.bcl.git.assist;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.git.command.Git;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Completes the numbers of stashes. */
@Component
@CompleterOf(name = "git.stash")
public final class StashCompleter implements Completer {
  @Override
  public List<Candidate> complete(Completion request) {
    return Glance.candidates(request, StashCompleter::stashes);
  }

  static Stream<Candidate> stashes(Git git) {
    return Glance.log(git, "--walk-reflogs", "--format=%gd %gs", "refs/stash")
        .map(stash -> Candidate.of(stash.text().replaceAll("[^0-9]", ""), stash.description()));
  }
}

package dev.bcl.git.assist;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.git.command.Git;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Completes recent commits, branches and tags, also at the end of a range. */
@Component
@CompleterOf(name = "git.commit")
public final class CommitCompleter implements Completer {
  @Override
  public List<Candidate> complete(Completion request) {
    return Glance.candidates(request, git -> revisions(git, request.prefix()));
  }

  static Stream<Candidate> revisions(Git git, String prefix) {
    int dots = prefix.lastIndexOf("..");
    String start = dots < 0 ? "" : prefix.substring(0, dots + 2);
    return Stream.of(
            Glance.log(git, "--max-count=1", "--format=HEAD %s"),
            Glance.log(
                git, "--max-count=30", "--format=%h %s", "--ignore-missing", "HEAD", "--branches"),
            Glance.refs(git, "refs/heads", "refs/tags", "refs/remotes"))
        .flatMap(candidates -> candidates)
        .map(candidate -> Candidate.of(start + candidate.text(), candidate.description()));
  }
}

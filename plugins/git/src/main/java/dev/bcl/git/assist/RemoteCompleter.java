package dev.bcl.git.assist;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.git.command.Git;
import dev.bcl.git.state.Refs;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Completes the names of remotes. */
@Component
@CompleterOf(name = "git.remote")
public final class RemoteCompleter implements Completer {
  @Override
  public List<Candidate> complete(Completion request) {
    return Glance.candidates(request, repository(request), RemoteCompleter::remotes);
  }

  static Stream<Candidate> remotes(Git git) {
    return Refs.remotes(git).stream().map(name -> Candidate.of(name, "remote"));
  }

  /** The folder that stands before REPO, or else the working directory. */
  static Path repository(Completion request) {
    return request.instances().stream()
        .findFirst()
        .map(
            word ->
                word.startsWith("~/")
                    ? request.home().resolve(word.substring(2))
                    : request.path(word))
        .orElse(request.directory());
  }
}

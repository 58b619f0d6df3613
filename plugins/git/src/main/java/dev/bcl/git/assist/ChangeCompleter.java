package dev.bcl.git.assist;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.git.command.Git;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Completes changed paths, deleted ones too. */
@Component
@CompleterOf(name = "git.change")
public final class ChangeCompleter implements Completer {
  @Override
  public List<Candidate> complete(Completion request) {
    return Glance.candidates(request, ChangeCompleter::changes);
  }

  static Stream<Candidate> changes(Git git) {
    return Glance.changes(git).stream()
        .map(
            change ->
                Candidate.of(
                    change.path(),
                    Objects.requireNonNullElse(
                        change.unstaged().word(), change.staged().word() + ", staged")));
  }
}

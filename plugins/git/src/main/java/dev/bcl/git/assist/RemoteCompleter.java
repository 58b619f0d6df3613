package dev.bcl.git.assist;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.git.command.Git;
import dev.bcl.git.state.Refs;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Completes the names of remotes. */
@Component
@CompleterOf(name = "git.remote")
public final class RemoteCompleter implements Completer {
  @Override
  public List<Candidate> complete(Completion request) {
    return Glance.candidates(
        request,
        here -> {
          Git git =
              request.instances().isEmpty()
                  ? here
                  : here.with(base -> base.args("-C", request.instances().get(0)));
          return Refs.remotes(git).stream().map(name -> Candidate.of(name, "remote"));
        });
  }
}

package dev.bcl.git.assist;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Completes the branches that can be pushed or pulled, without a remote's name in front. */
@Component
@CompleterOf(name = "git.shared-branch")
public final class SharedBranchCompleter implements Completer {
  @Override
  public List<Candidate> complete(Completion request) {
    return Glance.candidates(
        request, RemoteCompleter.repository(request), BranchCompleter::switchable);
  }
}

package dev.bcl.git.assist;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Completes tags. */
@Component
@CompleterOf(name = "git.tag")
public final class TagCompleter implements Completer {
  @Override
  public List<Candidate> complete(Completion request) {
    return Glance.candidates(request, git -> Glance.refs(git, "refs/tags"));
  }
}

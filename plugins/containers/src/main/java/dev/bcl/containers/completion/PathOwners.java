package dev.bcl.containers.completion;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.containers.query.Names;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Completes the {@code NAME:} of a path inside. The host adds this machine's files. */
@Component
@CompleterOf(name = "containers.path")
public final class PathOwners implements Completer {
  @Override
  public List<Candidate> complete(Completion request) {
    String prefix = request.prefix();
    if (!request.instances().isEmpty() || !(prefix.isEmpty() || Names.isContainer(prefix))) {
      return List.of();
    }
    return new ContainerNames()
        .complete(request).stream()
            .map(name -> new Candidate(name.text() + ":", name.description(), false))
            .toList();
  }
}

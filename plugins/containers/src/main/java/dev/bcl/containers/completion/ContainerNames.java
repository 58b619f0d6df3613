package dev.bcl.containers.completion;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.containers.query.Survey;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Completes the names of containers, chroots and virtual machines. */
@Component
@CompleterOf(name = "containers.name")
public final class ContainerNames implements Completer {
  @Override
  public List<Candidate> complete(Completion request) {
    return Typed.merged(
        Survey.containers(Typed.engines(request.noun(), request), request).found().stream()
            .map(
                held ->
                    Candidate.of(
                        held.item().name(),
                        held.engine().name() + ", " + held.item().state().word())));
  }
}

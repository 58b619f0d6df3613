package dev.bcl.containers.completion;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.containers.query.Engines;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Completes the value of {@code --engine}. */
@Component
@CompleterOf(name = "containers.engine")
public final class EngineNames implements Completer {
  @Override
  public List<Candidate> complete(Completion request) {
    return Engines.serving(request.noun(), request).stream()
        .map(
            engine ->
                Candidate.of(
                    engine.name(),
                    engine.isInstalled(request) ? engine.kind().word() + "s" : "not installed"))
        .toList();
  }
}

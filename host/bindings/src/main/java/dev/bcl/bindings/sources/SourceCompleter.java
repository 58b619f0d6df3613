package dev.bcl.bindings.sources;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Completes the user's sources. */
@Component
@CompleterOf(name = SourceCompleter.NAME)
public final class SourceCompleter implements Completer {
  /** The name that parameters refer to. */
  public static final String NAME = "binding.source";

  @Override
  public List<Candidate> complete(Completion request) throws IOException {
    return new SourceList(request)
        .read().stream().map(source -> Candidate.of(source.text())).toList();
  }
}

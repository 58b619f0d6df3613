package dev.bcl.config.verbs;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.config.files.Sources;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Completes the names of applications, schemas and domains. */
@Component
@CompleterOf(name = SourceCompleter.NAME)
public final class SourceCompleter implements Completer {
  static final String NAME = "config.source";

  @Override
  public List<Candidate> complete(Completion request) throws IOException {
    return Sources.found(request).stream()
        .map(location -> Candidate.of(location.name(), location.format() + " settings"))
        .distinct()
        .toList();
  }
}

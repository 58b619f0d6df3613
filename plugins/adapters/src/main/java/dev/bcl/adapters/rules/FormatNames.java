package dev.bcl.adapters.rules;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.api.format.Decoder;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Completes the formats that a rule can name. */
@Component
@CompleterOf(name = "parser.format")
public final class FormatNames implements Completer {
  @Override
  public List<Candidate> complete(Completion request) {
    return request.registry().declarations(Decoder.class).stream()
        .map(format -> Candidate.of(format.text("name")))
        .toList();
  }
}

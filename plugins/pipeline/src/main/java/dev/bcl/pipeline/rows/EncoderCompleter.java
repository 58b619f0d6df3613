package dev.bcl.pipeline.rows;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.api.format.Encoder;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The names that may follow TO. */
@Component
@CompleterOf(name = "rows.encoder")
public final class EncoderCompleter implements Completer {
  @Override
  public List<Candidate> complete(Completion request) {
    return Formats.names(Encoder.class, request).stream().map(Candidate::of).toList();
  }
}

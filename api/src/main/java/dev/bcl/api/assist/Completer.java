package dev.bcl.api.assist;

import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Proposes words on Tab. A service, named by {@link CompleterOf}. It runs on a thread of its own,
 * which is interrupted and left behind if it takes long. It never runs what has been typed.
 */
@ConsumerType
@FunctionalInterface
public interface Completer {
  /**
   * The candidates; the host filters them by the prefix and quotes them. For a program, none means
   * "ask the next".
   */
  List<Candidate> complete(Completion request) throws IOException;
}

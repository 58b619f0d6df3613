package dev.bcl.containers.engine;

import dev.bcl.api.verb.Argument;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What CREATE was asked for. An engine refuses the parts that it cannot honour.
 *
 * @param source an image, a folder or a file
 * @param command empty for the source's own
 * @param ports each as {@code HOST:INSIDE}
 * @param volumes each as {@code HOST:INSIDE}, where a path on the host is absolute
 */
@ProviderType
public record Blueprint(
    String name,
    Argument source,
    List<String> command,
    Map<String, String> environment,
    List<String> ports,
    List<String> volumes) {
  /** Whether it has a name and a source and nothing more. */
  public boolean isPlain() {
    return command.isEmpty() && environment.isEmpty() && ports.isEmpty() && volumes.isEmpty();
  }
}

package dev.bcl.launcher.container;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * One run of {@code bcl}, with everything that it may touch.
 *
 * @param ownsProcess whether the streams are this process's own, so that children can inherit them
 *     and signals are this run's to handle
 * @param terminals the digits of the standard streams that are terminals, such as {@code "02"}
 */
public record Invocation(
    List<String> arguments,
    Path directory,
    Map<String, String> environment,
    InputStream in,
    OutputStream out,
    OutputStream err,
    boolean ownsProcess,
    String terminals) {

  /** Whether a standard stream, by its descriptor, is a terminal. */
  public boolean isTerminal(int descriptor) {
    return terminals.indexOf('0' + descriptor) >= 0;
  }
}

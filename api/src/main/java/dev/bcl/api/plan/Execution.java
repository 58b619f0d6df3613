package dev.bcl.api.plan;

import dev.bcl.api.BclException;
import dev.bcl.api.CommandResult;
import dev.bcl.api.Context;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** What an {@link Action} may do while it runs. */
@ProviderType
public interface Execution extends Context {
  /**
   * Runs a command that could not be known while planning. The user sees it work and the response
   * records it.
   *
   * @throws BclException if its exit status is not accepted
   */
  CommandResult run(NativeCommand command);

  /**
   * Runs a read-only command and gives its parsed output as it comes. Closing the values stops it.
   */
  Values stream(NativeCommand command) throws IOException;

  /**
   * Runs a BCL command, given as finished words that begin with its class and verb. A destructive
   * one asks.
   *
   * @return what it would give to a pipe
   * @throws BclException if it fails
   */
  Value invoke(List<String> words) throws IOException;

  /** Shows an error and makes the command fail in the end, while its work goes on. */
  void report(BclException error);
}

package dev.bcl.api.format;

import dev.bcl.api.Context;
import dev.bcl.api.value.Values;
import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns values into bytes. As a service named by {@link Encodes}, it serves TO. */
@ConsumerType
@FunctionalInterface
public interface Encoder {
  /**
   * Writes the values, passing each on as it comes where the format allows, and leaves the stream
   * open.
   */
  void encode(Values values, OutputStream out, Context context) throws IOException;
}

package dev.bcl.api.format;

import dev.bcl.api.value.Values;
import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Turns bytes into values, and depends on nothing else. As a service named by {@link Decodes}, it
 * serves FROM.
 */
@ConsumerType
@FunctionalInterface
public interface Decoder {
  /**
   * The values, read as they are asked for where the format allows. The caller closes the source.
   *
   * @throws dev.bcl.api.BclException naming the line at fault, here or from the values, rather than
   *     give a wrong row
   */
  Values decode(Source source) throws IOException;
}

package dev.bcl.api.verb;

import dev.bcl.api.value.Values;
import java.io.IOException;
import java.io.InputStream;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The data that is piped or redirected into a verb, or else standard input. It can be read once, in
 * one form. In a plan that changes something its end throws if an earlier stage failed, so read it
 * all before the change.
 */
@ProviderType
public interface Input {
  /** Whether a pipe or a redirection feeds this verb. */
  boolean isPiped();

  /** Whether the stage before gives values, not bytes. */
  boolean hasValues();

  /** The values. A native command's output is parsed, or is a list of lines. */
  Values values() throws IOException;

  /** The bytes, untouched. Rows become lines with tabs between their fields. */
  InputStream bytes() throws IOException;
}

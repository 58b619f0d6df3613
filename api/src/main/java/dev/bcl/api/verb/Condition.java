package dev.bcl.api.verb;

import dev.bcl.api.value.Value;
import org.osgi.annotation.versioning.ProviderType;

/** WHERE's expression, for one pass over some rows. */
@ProviderType
public interface Condition {
  /** Whether a row matches. */
  boolean test(Value row);

  /**
   * Ends the pass.
   *
   * @throws dev.bcl.api.BclException if there were rows and none had a tested field
   */
  void finish();
}

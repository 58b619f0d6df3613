package dev.bcl.config.store;

import dev.bcl.api.plan.Plan;
import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/** Settings that check and remember their own changes. */
@ConsumerType
public interface UndoableSettings extends Settings {
  /**
   * Plans to take back the last change.
   *
   * @throws BclException if there is none, or the settings have changed since
   */
  Plan undo() throws IOException;
}

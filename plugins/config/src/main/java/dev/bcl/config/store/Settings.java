package dev.bcl.config.store;

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Value;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One tree of settings. Unless it is {@link UndoableSettings}, CONFIG reads it again after each
 * change to see that the change took, and undoes a change by another {@link #change}.
 */
@ConsumerType
public interface Settings {
  /** The code of the error for settings that do not exist yet, but that a change would create. */
  String ABSENT = "config-absent";

  /** A name that opens these same settings from any directory. */
  String name();

  /** All values as they are now. */
  Value read() throws IOException;

  /** Plans a change, and changes nothing itself. */
  Plan change(Edit edit) throws IOException;

  /** The command that {@link #read} runs, for {@code --dry-run} to show. */
  default Optional<NativeCommand> query() {
    return Optional.empty();
  }

  /**
   * The path that the store means by one that the document lacks, such as the same in another
   * letter case.
   */
  default FieldPath locate(FieldPath path, Value document) {
    return path;
  }

  /** Whether every value is text, so that no type is guessed for a new one. */
  default boolean holdsOnlyText() {
    return false;
  }

  /**
   * The store's own name for a value's type where the value does not tell it, so that UNDO can
   * restore it.
   */
  default String typeOf(FieldPath path) {
    return "";
  }

  /** The values that a path allows, where they are few. */
  default List<String> choices(FieldPath path) {
    return List.of();
  }
}

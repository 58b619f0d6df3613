package dev.bcl.config.store;

import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A change to one path.
 *
 * @param value the new value, or null to remove the path
 * @param type the value of {@code --type}, one that {@link Settings#typeOf} gave, or empty text
 * @param all whether a repeated or shared value may change in every place
 */
public record Edit(FieldPath path, @Nullable Value value, String type, boolean all) {
  /** The same kind of change to another path. */
  public Edit with(FieldPath otherPath, @Nullable Value otherValue) {
    return new Edit(otherPath, otherValue, type, all);
  }
}

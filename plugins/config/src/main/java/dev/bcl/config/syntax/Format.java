package dev.bcl.config.syntax;

import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Value;
import dev.bcl.config.store.Edit;
import dev.bcl.config.store.Settings;
import java.util.List;

/**
 * A file format. It proposes edited texts, the best-looking first, and need not be sure of them:
 * {@link Rewriter} takes the first that reads back as wanted.
 */
public interface Format {
  /** The word for {@code --format}. */
  String name();

  /** The values, or an error that names the line at fault. */
  Value read(String text);

  /** As {@link #read(String)}, for a format that also judges how the text was saved. */
  default Value read(String text, byte[] saved) {
    return read(text);
  }

  /** Texts in which the edit's path has the value. */
  List<String> set(String text, Edit edit, Value value);

  /** Texts without the edit's path, which exists. */
  List<String> unset(String text, Edit edit);

  /** What a value reads as once this format holds it. */
  default Value stored(Value value) {
    return value;
  }

  /**
   * Whether two trees that differ in shape are the same settings to the programs that read them.
   */
  default boolean meanTheSame(Value a, Value b) {
    return false;
  }

  /** See {@link Settings#locate}. */
  default FieldPath locate(FieldPath path, Value document) {
    return path;
  }

  /** See {@link Settings#holdsOnlyText}. */
  default boolean holdsOnlyText() {
    return false;
  }

  /** Whether a record can be written as one value. */
  default boolean writesRecords() {
    return true;
  }

  /** Whether a list is written by repeating its key, so that a list of one is a plain value. */
  default boolean repeatsKeys() {
    return false;
  }
}

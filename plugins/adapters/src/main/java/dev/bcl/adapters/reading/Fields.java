package dev.bcl.adapters.reading;

import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads fields that may be missing. */
public final class Fields {
  private Fields() {}

  /** The text at a path, or empty text. */
  public static String text(Value root, String path) {
    Value value = FieldPath.parse(path).in(root);
    return value == null ? "" : value.text();
  }

  /** The texts of a list, the one text of another value, or none for a missing one. */
  public static List<String> texts(@Nullable Value value) {
    return items(value).stream().map(Value::text).toList();
  }

  /** The items of a list, another value alone, or none for a missing one. */
  public static List<Value> items(@Nullable Value value) {
    if (value instanceof Value.Items list) {
      return list.items();
    }
    return value == null || value instanceof Value.Null ? List.of() : List.of(value);
  }
}

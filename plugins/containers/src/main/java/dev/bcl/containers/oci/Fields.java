package dev.bcl.containers.oci;

import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Literals;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads nested JSON in which any part may be missing or null. */
final class Fields {
  private Fields() {}

  static Value at(Value root, String path) {
    return Objects.requireNonNullElse(FieldPath.parse(path).in(root), Value.NULL);
  }

  /** A list's items; any other value stands for itself alone. */
  static List<Value> items(Value root, String path) {
    Value value = at(root, path);
    if (value instanceof Value.Items list) {
      return list.items();
    }
    return value.text().isEmpty() ? List.of() : List.of(value);
  }

  static List<String> texts(Value root, String path) {
    return items(root, path).stream().map(Value::text).toList();
  }

  static Row record(Value root, String path) {
    return at(root, path) instanceof Row row ? row : Row.builder().build();
  }

  /** Go writes "never" as the year 1. */
  static @Nullable Instant time(@Nullable Value value) {
    return Literals.time(value == null ? "" : value.text())
        .map(Value.Time::instant)
        .filter(time -> time.isAfter(Instant.EPOCH))
        .map(time -> time.truncatedTo(ChronoUnit.SECONDS))
        .orElse(null);
  }
}

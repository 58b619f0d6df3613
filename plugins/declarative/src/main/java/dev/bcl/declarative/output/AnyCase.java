package dev.bcl.declarative.output;

import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a field path exactly, or else in any letter case, as PowerShell's definitions expect. */
final class AnyCase {
  private AnyCase() {}

  static @Nullable Value at(FieldPath path, Value root) {
    Value exact = path.in(root);
    if (exact != null) {
      return exact;
    }
    Value current = root;
    for (FieldPath.Segment segment : path.segments()) {
      FieldPath.Segment spelled = segment;
      if (current instanceof Row row
          && segment instanceof FieldPath.Key key
          && row.get(key.name()) == null) {
        spelled =
            new FieldPath.Key(
                row.names().stream()
                    .filter(key.name()::equalsIgnoreCase)
                    .findFirst()
                    .orElse(key.name()));
      }
      current = new FieldPath(List.of(spelled)).in(current);
      if (current == null) {
        return null;
      }
    }
    return current;
  }
}

package dev.bcl.api.value;

import dev.bcl.api.BclException;
import dev.bcl.api.text.Suggestions;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks a field up in many rows, and afterwards tells a mistyped name from a field that some rows
 * lack.
 */
public final class FieldWatch {
  private static final int MOST_NAMES = 60;

  private final FieldPath path;
  private final Set<String> seen = new LinkedHashSet<>();
  private boolean sawRows;
  private boolean found;

  /** Watches one path. */
  public FieldWatch(FieldPath path) {
    this.path = path;
  }

  /** The watched path. */
  public FieldPath path() {
    return path;
  }

  /**
   * The field, or null where this row lacks it. The name {@code it} is the row itself, unless a
   * field has it.
   */
  public @Nullable Value in(Value row) {
    Value field = path.in(row);
    if (field == null
        && !path.segments().isEmpty()
        && path.segments().get(0) instanceof FieldPath.Key key
        && key.name().equals("it")) {
      field = new FieldPath(path.segments().subList(1, path.segments().size())).in(row);
    }
    if (field != null) {
      found = true;
    } else if (!found) {
      sawRows = true;
      note(row, "", path.segments().size());
    }
    return field;
  }

  /** The error to raise if there were rows and none had the field. */
  public Optional<BclException> failure() {
    if (found || !sawRows) {
      return Optional.empty();
    }
    String help =
        seen.isEmpty()
            ? "these are plain values, not records: \"it\" is the value itself, and FROM parses text"
            : Suggestions.didYouMean(path.label(), seen).map(hint -> hint + " ").orElse("")
                + "The fields are "
                + String.join(", ", seen)
                + ".";
    return Optional.of(
        BclException.failure("no field \"" + path.label() + "\" in these rows")
            .help(help)
            .at(path.label()));
  }

  private void note(Value value, String prefix, int depth) {
    if (value instanceof Row row && depth > 0) {
      for (int i = 0; i < row.size() && seen.size() < MOST_NAMES; i++) {
        seen.add(prefix + row.name(i));
        note(row.value(i), prefix + row.name(i) + ".", depth - 1);
      }
    }
  }
}

package dev.bcl.api.value;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A way into a value, written {@code owner.id}, {@code ports[0]} or {@code labels."app.kind"}. */
public record FieldPath(List<Segment> segments) {
  private static final Pattern PLAIN_KEY = Pattern.compile("[^.\\[\\]\"'\\s\\p{Cntrl}]+");

  /** One step of a path. */
  public sealed interface Segment {}

  /** A field of a record. */
  public record Key(String name) implements Segment {}

  /** An item of a list, counted from 0, or from the end when negative. */
  public record Index(int position) implements Segment {}

  /** Copies the list. With no segments the path leads to the value itself. */
  public FieldPath {
    segments = List.copyOf(segments);
  }

  /** The path of one field, whatever characters its name has. */
  public static FieldPath of(String name) {
    return new FieldPath(List.of(new Key(name)));
  }

  /**
   * Reads a path. Empty text names the field whose name is empty.
   *
   * @throws dev.bcl.api.BclException if the text is no path
   */
  public static FieldPath parse(String text) {
    return text.isEmpty() ? of("") : new FieldPathReader(text).read();
  }

  /** This path and one more step. */
  public FieldPath then(Segment segment) {
    List<Segment> longer = new ArrayList<>(segments);
    longer.add(segment);
    return new FieldPath(longer);
  }

  /**
   * The value at this path, or null where there is none. A field whose own name is the dotted path
   * is found too, and a key applied to a list of records gives the list of their fields.
   */
  public @Nullable Value in(Value root) {
    Value current = root;
    for (int i = 0; i < segments.size() && current != null; i++) {
      current = step(current, segments.get(i));
    }
    return current == null && segments.size() > 1 && root instanceof Row row
        ? row.get(toString())
        : current;
  }

  /** The name for a column that holds this path's values. */
  public String label() {
    return segments.size() == 1 && segments.get(0) instanceof Key key ? key.name() : toString();
  }

  private static @Nullable Value step(Value from, Segment segment) {
    if (!(from instanceof Value.Items list)) {
      return from instanceof Row row && segment instanceof Key key ? row.get(key.name()) : null;
    }
    List<Value> items = list.items();
    if (segment instanceof Index index) {
      int position = index.position() < 0 ? items.size() + index.position() : index.position();
      return position >= 0 && position < items.size() ? items.get(position) : null;
    }
    List<Value> fields = new ArrayList<>();
    for (Value item : items) {
      Value field = step(item, segment);
      if (field != null) {
        fields.add(field);
      }
    }
    return fields.isEmpty() && !items.isEmpty() ? null : new Value.Items(fields);
  }

  /** The path as {@link #parse} reads it. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Segment segment : segments) {
      if (segment instanceof Index index) {
        text.append('[').append(index.position()).append(']');
      } else if (segment instanceof Key key) {
        text.append(text.isEmpty() ? "" : ".");
        text.append(
            PLAIN_KEY.matcher(key.name()).matches()
                ? key.name()
                : '"' + key.name().replace("\\", "\\\\").replace("\"", "\\\"") + '"');
      }
    }
    return text.toString();
  }
}

package dev.bcl.parsers.reading;

import dev.bcl.api.value.Row;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;

/** A pattern whose groups are fields. */
public final class Shape {
  private final Regex pattern;
  private final List<Field> fields;

  private record Field(String name, Kind kind, boolean optional) {
    static Field of(String declaration) {
      boolean optional = declaration.endsWith("?");
      String[] parts = declaration.replace("?", "").split(":", 2);
      return new Field(
          parts[0],
          parts.length == 1 ? Kind.TEXT : Kind.valueOf(parts[1].toUpperCase(Locale.ROOT)),
          optional);
    }
  }

  private Shape(Regex pattern, List<Field> fields) {
    this.pattern = pattern;
    this.fields = fields;
  }

  /**
   * Declares a shape.
   *
   * @param fields one for each group, separated by spaces, as {@code name} for text or {@code
   *     name:kind} for another {@link Kind}. A group that took no part is null, or is left out if
   *     its field ends in a question mark.
   */
  public static Shape of(String regex, String fields) {
    return new Shape(Regex.of(regex), Words.split(fields).stream().map(Field::of).toList());
  }

  /**
   * The row of the first shape that the whole line has; a line with none is not the thing named.
   */
  public static Row.Builder first(String line, String what, Shape... shapes) {
    Row.Builder row = Row.builder();
    for (Shape shape : shapes) {
      if (shape.match(line, row)) {
        return row;
      }
    }
    throw Malformed.expected(what);
  }

  /** The row of a line that must have this shape. */
  public Row.Builder read(String line, String what) {
    return first(line, what, this);
  }

  /** Whether the whole line has this shape. */
  public boolean fits(String line) {
    return pattern.matches(line);
  }

  /** Sets the fields if the whole line has this shape, and says whether so. */
  public boolean match(String line, Row.Builder row) {
    Matcher match = pattern.matcher(line);
    return match.matches() && fill(match, row);
  }

  /** Sets the fields if a part of the line has this shape, and says whether so. */
  public boolean find(String line, Row.Builder row) {
    Matcher match = pattern.matcher(line);
    return match.find() && fill(match, row);
  }

  private boolean fill(Matcher match, Row.Builder row) {
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      String text = match.group(i + 1);
      if (text != null || !field.optional()) {
        row.put(field.name(), field.kind().read(text));
      }
    }
    return true;
  }
}

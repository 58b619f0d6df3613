package dev.bcl.parsers.reading;

import dev.bcl.api.value.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of a format's fields, and the names of those whose label makes a poor one. Immutable.
 */
public final class Schema {
  private final Kind usual;
  private final Map<String, Kind> kinds;
  private final Map<String, String> names;

  private Schema(Kind usual, Map<String, Kind> kinds, Map<String, String> names) {
    this.usual = usual;
    this.kinds = kinds;
    this.names = names;
  }

  /** A schema in which every field is of one kind. */
  public static Schema of(Kind usual) {
    return new Schema(usual, Map.of(), Map.of());
  }

  /** Gives another kind to some fields, whose names are separated by spaces. */
  public Schema with(Kind kind, String fields) {
    Map<String, Kind> more = new HashMap<>(kinds);
    Words.split(fields).forEach(field -> more.put(field, kind));
    return new Schema(usual, more, names);
  }

  /** Sets the irregular names, as pairs of a label in lower case and its field. */
  public Schema naming(String pairs) {
    return new Schema(usual, kinds, Words.pairs(pairs));
  }

  /** The field for a label. */
  public String name(String label) {
    String irregular = names.get(label.toLowerCase(Locale.ROOT));
    return irregular == null ? Words.fieldName(label) : irregular;
  }

  /** The fields for the words of a heading. */
  public List<String> names(String heading) {
    return Words.distinct(Words.split(heading).stream().map(this::name).toList());
  }

  /** The kind of a field. */
  public Kind kind(String field) {
    return kinds.getOrDefault(field, usual);
  }

  /** Sets a field from its text. */
  public Row.Builder put(Row.Builder row, String field, @Nullable String text) {
    return row.put(field, kind(field).read(text));
  }

  /** A row with one field for each cell; fields beyond the last cell are left out. */
  public Row.Builder row(List<String> fields, List<String> cells) {
    if (cells.size() > fields.size()) {
      throw Malformed.expected(fields.size() + " columns, not " + cells.size());
    }
    Row.Builder row = Row.builder();
    for (int i = 0; i < cells.size(); i++) {
      put(row, fields.get(i), cells.get(i));
    }
    return row;
  }

  /** The row of a line that has one word for each field, and no more. */
  public Row.Builder words(List<String> fields, String line) {
    List<String> cells = Words.split(line);
    if (cells.size() != fields.size()) {
      throw Malformed.expected(fields.size() + " columns, not " + cells.size());
    }
    return row(fields, cells);
  }
}

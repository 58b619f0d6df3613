package dev.bcl.config.syntax.toml;

import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.config.syntax.Slot;
import dev.bcl.config.syntax.TextLines;
import dev.bcl.config.tree.KeyPaths;
import dev.bcl.config.tree.Trees;
import java.util.List;

/** Places a new key among the tables of a TOML text. */
record TomlTables(String text, List<Slot> tables) {
  /** Texts with the path added. The table is the innermost heading on that path. */
  List<String> add(Slot table, FieldPath path, Value value) {
    int depth = KeyPaths.length(table.path());
    int keyed = depth + KeyPaths.leadingKeys(KeyPaths.after(path, depth)).size();
    FieldPath key = KeyPaths.first(path, keyed);
    Value whole = value;
    if (keyed < KeyPaths.length(path)) {
      Value item = Trees.nested(KeyPaths.after(path, keyed + 1), value);
      if (tables.stream().anyMatch(other -> other.path().equals(KeyPaths.item(key, 0)))) {
        return item instanceof Row fields
            ? List.of(withTable(key, "[[" + TomlSpelling.key(key) + "]]", fields))
            : List.of();
      }
      whole = Value.of(List.of(item));
    }
    if (keyed == depth) {
      return List.of();
    }
    String inTable = withKey(table, key, whole);
    boolean hasDottedKin =
        table.children().stream().anyMatch(entry -> KeyPaths.shared(entry.path(), key) > depth);
    if (!hasDottedKin
        && whole instanceof Row fields
        && fields.size() > 0
        && table.children().stream().noneMatch(entry -> text.charAt(entry.valueStart()) == '{')) {
      return List.of(withTable(key, "[" + TomlSpelling.key(key) + "]", fields), inTable);
    }
    if (hasDottedKin || keyed == depth + 1) {
      return List.of(inTable);
    }
    FieldPath parent = KeyPaths.parent(key);
    return List.of(
        withTable(
            parent,
            "[" + TomlSpelling.key(parent) + "]",
            (Row) Trees.nested(KeyPaths.after(key, keyed - 1), whole)),
        inTable);
  }

  private String withKey(Slot table, FieldPath path, Value value) {
    String key = TomlSpelling.key(KeyPaths.after(path, KeyPaths.length(table.path())));
    if (!table.children().isEmpty()) {
      Slot neighbour = lastKin(table.children(), path);
      return TextLines.insertBelow(text, neighbour.end(), line(neighbour, key, value));
    }
    String line = key + " = " + TomlSpelling.plain(value);
    if (KeyPaths.length(table.path()) > 0) {
      return TextLines.insertBelow(text, table.end(), TextLines.indent(text, table.start()) + line);
    }
    return tables.size() > 1
        ? TextLines.insertBeforeHeading(text, tables.get(1).start(), line)
        : TextLines.append(text, line, false);
  }

  private String withTable(FieldPath path, String heading, Row fields) {
    Slot kin = lastKin(tables, path);
    StringBuilder lines = new StringBuilder(heading);
    for (int i = 0; i < fields.size(); i++) {
      String key = TomlSpelling.key(fields.name(i));
      lines
          .append('\n')
          .append(
              kin.children().isEmpty()
                  ? key + " = " + TomlSpelling.plain(fields.value(i))
                  : line(kin.lastChild(), key, fields.value(i)));
    }
    return kin.start() == tables.get(tables.size() - 1).start()
            && kin.end() == tables.get(tables.size() - 1).end()
        ? TextLines.append(text, lines.toString(), true)
        : TextLines.insertBelow(text, kin.end(), "\n" + lines);
  }

  private String line(Slot neighbour, String key, Value value) {
    return TextLines.indent(text, neighbour.start())
        + key
        + aligned(neighbour).separatorFor(key, text, " = ")
        + TomlSpelling.beside(neighbour.spelling(text), value);
  }

  /** The longest key of an aligned table has no padding, so another must show the alignment. */
  private Slot aligned(Slot neighbour) {
    return tables.stream()
        .filter(table -> table.start() <= neighbour.start() && neighbour.end() <= table.end())
        .flatMap(table -> table.children().stream())
        .filter(
            entry ->
                TextLines.isAlignedWith(
                    text, entry.keyEnd(), entry.valueStart(), neighbour.valueStart()))
        .findFirst()
        .orElse(neighbour);
  }

  /** The last of the slots whose paths have the most in common with a path. */
  private static Slot lastKin(List<Slot> slots, FieldPath path) {
    return slots.stream()
        .reduce(
            (best, next) ->
                KeyPaths.shared(next.path(), path) >= KeyPaths.shared(best.path(), path)
                    ? next
                    : best)
        .orElseThrow();
  }
}

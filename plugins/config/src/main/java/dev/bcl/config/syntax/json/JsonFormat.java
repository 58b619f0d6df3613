package dev.bcl.config.syntax.json;

import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.config.store.Edit;
import dev.bcl.config.syntax.Brackets;
import dev.bcl.config.syntax.Format;
import dev.bcl.config.syntax.Slot;
import dev.bcl.config.syntax.Spelling;
import dev.bcl.config.syntax.TextLines;
import dev.bcl.config.tree.KeyPaths;
import dev.bcl.config.tree.PathResolver;
import dev.bcl.config.tree.Trees;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * JSON, with comments and trailing commas.
 *
 * @param dottedKeys whether a new {@code a.b} is one key, as in VS Code's settings
 */
public record JsonFormat(String fileName, boolean dottedKeys) implements Format {
  /** A value as JSON on one line. */
  public static String inline(Value value) {
    return Spelling.inline(value, key -> Spelling.doubleQuoted(key) + ": ", JsonFormat::scalar, "");
  }

  @Override
  public String name() {
    return dottedKeys ? "vscode" : "json";
  }

  @Override
  public Value read(String text) {
    return JsonDocument.parse(fileName, text).map(JsonDocument::value).orElse(Trees.EMPTY);
  }

  @Override
  public Value stored(Value value) {
    return Spelling.basic(value, false);
  }

  @Override
  public FieldPath locate(FieldPath path, Value document) {
    List<String> keys = KeyPaths.leadingKeys(path);
    boolean dotted =
        dottedKeys
            || (document instanceof Row row
                && row.names().stream().filter(key -> key.matches("\\w+(\\.\\w+)+")).count() * 2
                    > row.size());
    if (!dotted || keys.isEmpty()) {
      return path;
    }
    boolean forLanguage = keys.get(0).startsWith("[");
    int from = forLanguage ? 1 : 0;
    return PathResolver.existing(document, path) > from
        ? path
        : KeyPaths.dotted(path, from, keys.size());
  }

  @Override
  public List<String> set(String text, Edit edit, Value value) {
    Slot root = JsonDocument.parse(fileName, text).map(JsonDocument::slot).orElse(null);
    if (root == null) {
      return List.of(TextLines.append(text, spread(Trees.nested(edit.path(), value), "  "), false));
    }
    boolean spreadFile = root.children().isEmpty() || Brackets.isSpread(text, root);
    String unit =
        spreadFile && !root.children().isEmpty()
            ? TextLines.indent(text, root.lastChild().start())
            : "  ";
    List<Slot> chain = root.towards(edit.path(), text);
    Slot slot = chain.get(chain.size() - 1);
    FieldPath rest = KeyPaths.after(edit.path(), KeyPaths.length(slot.path()));
    boolean bare = slot.children().isEmpty() && slot.spelling(text).matches("(?s)null|. *.");
    if (KeyPaths.length(rest) == 0 || bare) {
      Value whole = Trees.nested(rest, value);
      boolean ownLine = spreadFile && TextLines.startsLine(text, slot.start());
      return List.of(
          slot.replaced(
              text,
              ownLine
                  ? TextLines.hang(spread(whole, unit), TextLines.indent(text, slot.start()))
                  : inline(whole)));
    }
    Value child = Trees.nested(KeyPaths.after(rest, 1), value);
    String entry = Brackets.isSpread(text, slot) ? spread(child, unit) : inline(child);
    if (rest.segments().get(0) instanceof FieldPath.Key key) {
      String quoted = Spelling.doubleQuoted(key.name());
      entry =
          quoted
              + (slot.children().isEmpty()
                  ? ": "
                  : slot.lastChild().separatorFor(quoted, text, ": "))
              + entry;
    }
    return Brackets.add(text, slot, entry, unit);
  }

  @Override
  public List<String> unset(String text, Edit edit) {
    List<Slot> chain =
        JsonDocument.parse(fileName, text).orElseThrow().slot().towards(edit.path(), text);
    return List.of(Brackets.remove(text, chain.get(chain.size() - 2), chain.get(chain.size() - 1)));
  }

  /** Records over several lines, and lists of scalars on one. */
  private static String spread(Value value, String unit) {
    Map<FieldPath.Segment, Value> children = Trees.children(value);
    boolean record = value instanceof Row;
    if (children.isEmpty()
        || (!record && children.values().stream().noneMatch(Trees::isContainer))) {
      return inline(value);
    }
    StringJoiner lines = new StringJoiner(",\n", record ? "{\n" : "[\n", "");
    children.forEach(
        (step, child) ->
            lines.add(
                (step instanceof FieldPath.Key key ? Spelling.doubleQuoted(key.name()) + ": " : "")
                    + spread(child, unit)));
    return TextLines.hang(lines.toString(), unit) + (record ? "\n}" : "\n]");
  }

  private static String scalar(Value value) {
    if (value instanceof Value.Null) {
      return "null";
    }
    return value instanceof Value.Text || value instanceof Value.Time
        ? Spelling.doubleQuoted(value.text())
        : value.text();
  }
}

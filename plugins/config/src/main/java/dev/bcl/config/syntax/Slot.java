package dev.bcl.config.syntax;

import dev.bcl.api.value.FieldPath;
import dev.bcl.config.tree.KeyPaths;
import java.util.ArrayList;
import java.util.List;

/**
 * Where an entry of a nested document stands in its text.
 *
 * @param start the offset of its key, of its dash, or else of its value
 * @param keyEnd the offset after its key or dash
 * @param end the offset after its value
 */
public record Slot(
    FieldPath path,
    Shape shape,
    int start,
    int keyEnd,
    int valueStart,
    int end,
    List<Slot> children) {
  /** How a value is written. */
  public enum Shape {
    SCALAR,
    ALIAS,
    BRACKETS,
    BLOCK
  }

  /**
   * The slots from this one down to the last that lies on a path. Refuses a path through a repeated
   * key.
   */
  public List<Slot> towards(FieldPath target, String text) {
    List<Slot> chain = new ArrayList<>();
    for (List<Slot> found = List.of(this); !found.isEmpty(); ) {
      if (found.size() > 1) {
        throw Refusals.repeated(found.get(0).path(), text, found.stream().map(Slot::start));
      }
      chain.add(found.get(0));
      found =
          found.get(0).children.stream()
              .filter(child -> KeyPaths.startsWith(target, child.path))
              .toList();
    }
    return chain;
  }

  public Slot lastChild() {
    return children.get(children.size() - 1);
  }

  public String spelling(String text) {
    return text.substring(valueStart, end);
  }

  public String replaced(String text, String value) {
    return TextLines.replace(text, valueStart, end, value);
  }

  /** What stands between this key and its value, for a new key beside it. */
  public String separatorFor(String key, String text, String usual) {
    String separator = text.substring(keyEnd, valueStart);
    return separator.matches("[ \t]*[:=][ \t]*")
        ? TextLines.separatorLike(text.substring(start, keyEnd), separator, key)
        : usual;
  }
}

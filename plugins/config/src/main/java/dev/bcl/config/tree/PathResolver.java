package dev.bcl.config.tree;

import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import java.util.List;

/** Fits a typed path to a document, in which a run of its keys may be one key that holds dots. */
public final class PathResolver {
  private PathResolver() {}

  /**
   * The reading of the path that leads furthest into the document. What the document lacks is left
   * as typed.
   */
  public static FieldPath resolve(Value document, FieldPath typed, boolean ignoringCase) {
    return walk(document, KeyPaths.ROOT, typed, ignoringCase).path();
  }

  /** The number of the path's steps that the document has. */
  public static int existing(Value document, FieldPath path) {
    int count = KeyPaths.length(path);
    while (Trees.at(document, KeyPaths.first(path, count)) == null) {
      count--;
    }
    return count;
  }

  private record Reach(FieldPath path, int stepsLeft) {}

  private static Reach walk(Value value, FieldPath walked, FieldPath rest, boolean ignoringCase) {
    Reach best = new Reach(KeyPaths.join(walked, rest), KeyPaths.length(rest));
    if (value instanceof Value.Items list
        && best.stepsLeft() > 0
        && rest.segments().get(0) instanceof FieldPath.Index index) {
      int position = index.position() + (index.position() < 0 ? list.items().size() : 0);
      return position < 0 || position >= list.items().size()
          ? best
          : walk(
              list.items().get(position),
              KeyPaths.item(walked, position),
              KeyPaths.after(rest, 1),
              ignoringCase);
    }
    if (!(value instanceof Row row)) {
      return best;
    }
    List<String> keys = KeyPaths.leadingKeys(rest);
    for (int count = 1; count <= keys.size() && best.stepsLeft() > 0; count++) {
      String typed = String.join(".", keys.subList(0, count));
      String name =
          ignoringCase && row.get(typed) == null
              ? row.names().stream().filter(typed::equalsIgnoreCase).findFirst().orElse(typed)
              : typed;
      Value child = row.get(name);
      if (child != null) {
        Reach reach =
            walk(child, KeyPaths.key(walked, name), KeyPaths.after(rest, count), ignoringCase);
        boolean leadsOn = count == 1 || count == keys.size() || Trees.isContainer(child);
        best = leadsOn && reach.stepsLeft() < best.stepsLeft() ? reach : best;
      }
    }
    return best;
  }
}

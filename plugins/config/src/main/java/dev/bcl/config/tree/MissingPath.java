package dev.bcl.config.tree;

import static java.util.Objects.requireNonNull;

import dev.bcl.api.BclException;
import dev.bcl.api.text.Suggestions;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Value;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The error for a path that a document lacks. */
public final class MissingPath {
  private static final int MOST_NAMES_SHOWN = 12;

  private MissingPath() {}

  public static BclException in(String name, Value document, FieldPath path) {
    return BclException.failure("no setting " + path + " in " + name)
        .code("config-missing-path")
        .help(advice(document, path));
  }

  private static String advice(Value document, FieldPath path) {
    FieldPath found = KeyPaths.first(path, PathResolver.existing(document, path));
    Value parent = requireNonNull(Trees.at(document, found));
    if (parent instanceof Value.Items list
        && path.segments().get(KeyPaths.length(found)) instanceof FieldPath.Index
        && !list.items().isEmpty()) {
      return "the last item is " + KeyPaths.item(found, list.items().size() - 1);
    }
    Set<String> known = new LinkedHashSet<>();
    Trees.leaves(
        KeyPaths.ROOT,
        document,
        (leaf, unused) ->
            IntStream.rangeClosed(1, KeyPaths.length(leaf))
                .forEach(count -> known.add(KeyPaths.first(leaf, count).toString())));
    String typed = path.toString();
    String ending = "." + typed.replace("\"", "");
    return known.stream()
        .filter(other -> other.replace("\"", "").endsWith(ending))
        .findFirst()
        .or(() -> Suggestions.nearest(typed, known))
        .map(nearest -> "did you mean " + nearest + "?")
        .orElseGet(() -> contents(found, parent));
  }

  private static String contents(FieldPath path, Value value) {
    if (!Trees.hasChildren(value)) {
      return KeyPaths.shown(path)
          + " is "
          + (Trees.isContainer(value) ? "empty" : Trees.described(value));
    }
    List<String> names =
        Trees.children(value).keySet().stream().map(step -> path.then(step).toString()).toList();
    return KeyPaths.shown(path)
        + " has "
        + names.stream().limit(MOST_NAMES_SHOWN).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMES_SHOWN ? " and more" : "");
  }
}

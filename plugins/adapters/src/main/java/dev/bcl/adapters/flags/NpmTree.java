package dev.bcl.adapters.flags;

import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Gives the rows of {@code npm ls} the fields that its built-in parser reads from the drawn tree.
 */
final class NpmTree {
  private static final List<String> PROBLEMS = List.of("missing", "invalid", "extraneous");

  private NpmTree() {}

  /** The rows are in tree order, each with its depth. */
  static List<Value> annotated(List<Row> packages) {
    Set<String> described =
        packages.stream()
            .filter(NpmTree::isDescribed)
            .map(NpmTree::release)
            .collect(Collectors.toSet());
    Map<Integer, String> latestAtDepth = new HashMap<>();
    List<Value> rows = new ArrayList<>();
    for (Row row : packages) {
      int depth = Integer.parseInt(row.text("depth"));
      latestAtDepth.put(depth, row.text("name"));
      Row.Builder annotated =
          Row.builder()
              .put("name", row.get("name"))
              .put("version", row.get("version"))
              .put("depth", depth)
              .put("parent", latestAtDepth.get(depth - 1))
              .put("deduped", !isDescribed(row) && described.contains(release(row)))
              .put(
                  "problem",
                  PROBLEMS.stream().filter(problem -> row.get(problem) != null).findFirst());
      row.names().forEach(name -> annotated.put(name, row.get(name)));
      rows.add(annotated.build());
    }
    return rows;
  }

  /**
   * npm's JSON has no mark for a package that it has listed elsewhere: it just leaves the details
   * out.
   */
  private static boolean isDescribed(Row row) {
    return row.get("overridden") != null;
  }

  private static String release(Row row) {
    return row.text("name") + "@" + row.text("version");
  }
}

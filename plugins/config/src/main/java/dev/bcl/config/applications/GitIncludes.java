package dev.bcl.config.applications;

import dev.bcl.api.CommandResult;
import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.Row;
import dev.bcl.config.applications.ApplicationFiles.Layer;
import dev.bcl.config.syntax.lines.GitFormat;
import java.util.ArrayList;
import java.util.List;

/**
 * Asks git for its settings where they include other files, as only git can judge the conditions.
 */
final class GitIncludes {
  /** The scope of a file that no {@code --scope} reaches. */
  static final String INCLUDED = "included";

  private GitIncludes() {}

  /** The stretches of the files and of those they include, from the weakest to the strongest. */
  static List<LayerValues> expanded(List<LayerValues> files, Context context) {
    boolean includes =
        files.stream()
            .flatMap(file -> ((Row) file.values()).names().stream())
            .anyMatch(section -> section.matches("(?i)include(If)?"));
    if (!includes || context.findProgram("git").isEmpty()) {
      return files;
    }
    CommandResult listing =
        context.lookUp(NativeCommand.of("git", "config", "--list", "--show-origin", "--null"));
    if (!listing.succeeded()) {
      context.warn("the files that git includes are left out: " + listing.stderr().strip());
      return files;
    }
    List<LayerValues> stretches = new ArrayList<>();
    String[] fields = listing.stdout().split("\0", -1);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i + 1 < fields.length; i += 2) {
      String[] entry = fields[i + 1].split("\n", 2);
      text.append(GitFormat.lines(entry[0], entry.length > 1 ? entry[1] : "true"));
      if (i + 3 >= fields.length || !fields[i + 2].equals(fields[i])) {
        if (fields[i].startsWith("file:")) {
          Layer layer = layer(fields[i].substring("file:".length()), files, context);
          stretches.add(
              new LayerValues(layer, new GitFormat(layer.file().toString()).read(text.toString())));
        }
        text.setLength(0);
      }
    }
    return stretches;
  }

  /** git names a repository's own file from the top of its working tree. */
  private static Layer layer(String origin, List<LayerValues> files, Context context) {
    return files.stream()
        .map(LayerValues::layer)
        .filter(known -> known.file().endsWith(origin))
        .findFirst()
        .orElseGet(() -> new Layer(INCLUDED, context.path(origin)));
  }
}

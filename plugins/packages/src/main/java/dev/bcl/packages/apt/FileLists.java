package dev.bcl.packages.apt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.packages.manager.Queries;
import dev.bcl.packages.query.Folders;
import dev.bcl.packages.query.Locations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the programs in dpkg's lists of files, which is quicker than {@code dpkg-query -S}. */
final class FileLists {
  private static final String ENDING = ".list";
  private static final List<String> USUAL_FOLDERS =
      List.of("usr/bin", "usr/sbin", "usr/games", "bin", "sbin", "usr/local/bin");

  private record Diversion(String target, String by) {}

  private final Path root;
  private final Path lists;
  private final Set<Path> programFolders = new LinkedHashSet<>();
  private final Locations locations = new Locations();
  private final Map<String, Diversion> diversions = new HashMap<>();
  private final Map<Path, String> owners = new LinkedHashMap<>();

  /** The map gives the package for the name of each list. */
  FileLists(Map<String, String> packages, Context context) throws IOException {
    root = Dpkg.root(context);
    lists = Dpkg.database(context).resolve("info");
    USUAL_FOLDERS.forEach(folder -> programFolders.add(Folders.real(root.resolve(folder))));
    context.searchPath().forEach(folder -> programFolders.add(Folders.real(folder)));
    Path file = lists.resolveSibling("diversions");
    List<String> lines =
        Files.isReadable(file)
            ? new String(Files.readAllBytes(file), UTF_8).lines().toList()
            : List.of();
    for (int i = 0; i + 2 < lines.size(); i += 3) {
      diversions.put(lines.get(i), new Diversion(lines.get(i + 1), lines.get(i + 2)));
    }
    if (!packages.isEmpty()) {
      read(packages, context);
    }
  }

  /**
   * Notes the files that may be programs. grep picks them from megabytes of lists before a new JVM
   * would have warmed up.
   */
  private void read(Map<String, String> packages, Context context) {
    NativeCommand grep =
        NativeCommand.of("grep", "-raF", "--include=*" + ENDING, "-e", "bin/", "-e", "/usr/games/")
            .in(lists)
            .accepting(0, 1);
    for (String line : Queries.output(context, grep).split("\n", -1)) {
      int end = line.indexOf(ENDING + ":/");
      String owner = end < 0 ? null : packages.get(line.substring(0, end));
      if (owner != null) {
        String path = line.substring(end + ENDING.length() + 1);
        Diversion diversion = diversions.get(path);
        path =
            diversion == null || diversion.by().equals(owner.split(":", 2)[0])
                ? path
                : diversion.target();
        owners.putIfAbsent(locations.of(root.resolve(path.substring(1))), owner);
      }
    }
  }

  /**
   * The programs by package. An alternative, such as awk, counts for the package that it leads to.
   */
  Map<String, List<Path>> executables() {
    Map<String, List<Path>> found = new HashMap<>();
    Path realRoot = Folders.real(root);
    for (Path folder : programFolders) {
      for (Path file : folder.startsWith(realRoot) ? Folders.entries(folder) : List.<Path>of()) {
        String owner = owners.get(file);
        owner = owner == null ? alternativeOwner(file) : owner;
        if (owner != null && Folders.isProgram(file)) {
          found.computeIfAbsent(owner, key -> new ArrayList<>()).add(file);
        }
      }
    }
    return found;
  }

  private @Nullable String alternativeOwner(Path file) {
    List<Path> hops = locations.hops(file);
    return hops.size() > 2 && Folders.parent(hops.get(1)).endsWith("alternatives")
        ? hops.stream().map(owners::get).filter(Objects::nonNull).findFirst().orElse(null)
        : null;
  }
}

package dev.bcl.packages.apt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.Context;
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

/**
 * Finds the programs in dpkg's lists of files. Reading those is ten times as quick as {@code
 * dpkg-query -S}.
 */
final class FileLists {
  private static final List<String> USUAL_FOLDERS =
      List.of("usr/bin", "usr/sbin", "usr/games", "bin", "sbin", "usr/local/bin");

  private record Diversion(String target, String by) {}

  private final Path root;
  private final Path lists;
  private final Set<Path> programFolders = new LinkedHashSet<>();
  private final Locations locations = new Locations();
  private final Map<String, Diversion> diversions = new HashMap<>();
  private final Map<Path, String> owners = new LinkedHashMap<>();

  FileLists(Context context) throws IOException {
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
  }

  /** Notes the files of one package that lie in a folder for programs. */
  void read(String owner, String name, String architecture) throws IOException {
    Path list = lists.resolve(name + ".list");
    if (!list.toFile().exists()) {
      list = lists.resolve(name + ":" + architecture + ".list");
      if (!list.toFile().exists()) {
        return;
      }
    }
    String text = new String(Files.readAllBytes(list), ISO_8859_1);
    for (String marker : List.of("bin/", "/usr/games/")) {
      for (int at = text.indexOf(marker); at >= 0; ) {
        int end = text.indexOf('\n', at);
        end = end < 0 ? text.length() : end;
        String path =
            new String(
                text.substring(text.lastIndexOf('\n', at) + 1, end).getBytes(ISO_8859_1), UTF_8);
        Diversion diversion = diversions.get(path);
        path = diversion == null || diversion.by().equals(name) ? path : diversion.target();
        owners.putIfAbsent(locations.of(root.resolve(path.substring(1))), owner);
        at = text.indexOf(marker, end);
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

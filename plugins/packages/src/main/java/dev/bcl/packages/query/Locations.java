package dev.bcl.packages.query;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Compares paths as places: through linked folders, such as /bin, but not through a link that is
 * the file itself.
 */
public final class Locations {
  private static final int MOST_HOPS = 40;
  private final Map<Path, Path> realFolders = new ConcurrentHashMap<>();

  /** The place of a file. */
  public Path of(Path file) {
    return realFolders
        .computeIfAbsent(Folders.parent(file), Folders::real)
        .resolve(Folders.name(file));
  }

  /** The file's place, then that of each link's target in turn. */
  public List<Path> hops(Path file) {
    List<Path> hops = new ArrayList<>(List.of(of(file)));
    try {
      for (Path hop = hops.get(0);
          Files.isSymbolicLink(hop) && hops.size() < MOST_HOPS;
          hops.add(hop)) {
        hop = of(hop.resolveSibling(Files.readSymbolicLink(hop)));
      }
      return hops;
    } catch (IOException e) {
      return hops;
    }
  }
}

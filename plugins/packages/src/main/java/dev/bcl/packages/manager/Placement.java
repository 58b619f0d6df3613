package dev.bcl.packages.manager;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * Where an installation would put executables.
 *
 * @param executables their absolute paths, as far as they can be known beforehand
 * @param overwrites whether the manager replaces a file that is in the way, rather than refuse
 */
public record Placement(List<Path> executables, boolean overwrites) {
  /** Executables of these names in one folder. */
  public static Placement in(Path folder, Collection<String> names, boolean overwrites) {
    return new Placement(names.stream().map(folder::resolve).toList(), overwrites);
  }
}

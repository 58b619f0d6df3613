package dev.bcl.packages.manager;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A package on this machine.
 *
 * @param executables the absolute paths by which its programs are run
 * @param details whatever its manager wants handed back with it
 */
public record Installed(
    String name,
    String version,
    List<Path> executables,
    Set<Mark> marks,
    Map<String, String> details) {
  /** A fact that changes what may be done with a package. */
  public enum Mark {
    /** It must stay at its version. */
    HELD,
    /** It came with the system or with another package, so it is not exported. */
    INCIDENTAL,
    /**
     * It came from a folder, a file or a repository, so its name may mean another program in the
     * manager's registry.
     */
    LOCAL
  }

  /** Copies the collections. */
  public Installed {
    executables = List.copyOf(executables);
    marks = Set.copyOf(marks);
    details = Map.copyOf(details);
  }

  /** A package with no marks. */
  public static Installed of(String name, String version, List<Path> executables) {
    return new Installed(name, version, executables, Set.of(), Map.of());
  }

  /** Adds a mark if a condition holds. */
  public Installed markedIf(boolean condition, Mark mark) {
    if (!condition) {
      return this;
    }
    Set<Mark> all = EnumSet.of(mark);
    all.addAll(marks);
    return new Installed(name, version, executables, all, details);
  }

  /** Whether it has a mark. */
  public boolean is(Mark mark) {
    return marks.contains(mark);
  }

  /** Adds a detail. */
  public Installed with(String key, String value) {
    Map<String, String> all = new HashMap<>(details);
    all.put(key, value);
    return new Installed(name, version, executables, marks, all);
  }

  /** A detail, or empty text. */
  public String detail(String key) {
    return details.getOrDefault(key, "");
  }
}

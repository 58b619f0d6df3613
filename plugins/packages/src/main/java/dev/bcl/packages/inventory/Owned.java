package dev.bcl.packages.inventory;

import dev.bcl.api.value.Row;
import dev.bcl.packages.manager.Installed;
import dev.bcl.packages.manager.PackageManager;
import dev.bcl.packages.query.Folders;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** An installed package with its manager. */
public record Owned(PackageManager manager, Installed installed) {
  /** The type of the rows that are PACKAGE's instances. */
  public static final String TYPE = "package";

  /** The package's name. */
  public String name() {
    return installed.name();
  }

  /** The names of its executables. */
  public List<String> executableNames() {
    return installed.executables().stream().map(Folders::name).distinct().sorted().toList();
  }

  /** The start of a row about the package. */
  public Row.Builder row() {
    return Row.ofType(TYPE)
        .put("package", name())
        .put("version", installed.version())
        .put("manager", manager.name());
  }

  /** The packages by manager, in the order met. */
  public static Map<PackageManager, List<Installed>> byManager(Collection<Owned> packages) {
    return packages.stream()
        .collect(
            Collectors.groupingBy(
                Owned::manager,
                LinkedHashMap::new,
                Collectors.mapping(Owned::installed, Collectors.toList())));
  }

  @Override
  public String toString() {
    return name() + " " + installed.version() + " (" + manager.name() + ")";
  }
}

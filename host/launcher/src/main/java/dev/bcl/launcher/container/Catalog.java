package dev.bcl.launcher.container;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The bundles that there are at one moment.
 *
 * @param all every bundle, disabled ones too; an installed binding hides the built-in one of its
 *     name
 * @param enabled those that may start
 * @param broken by name, why an installed binding's jar cannot be read
 */
public record Catalog(
    Installed installed,
    List<BundleFile> all,
    List<BundleFile> enabled,
    Map<String, String> broken) {
  static Catalog scan(Path product, Path bindingsFolder, Installed installed, ManifestIndex index)
      throws IOException {
    Map<String, BundleFile> byName = new LinkedHashMap<>();
    Map<String, String> broken = new TreeMap<>();
    addFolder(byName, product.resolve("bundles"), BundleFile.Origin.HOST, index);
    addFolder(byName, product.resolve("plugins"), BundleFile.Origin.BUILT_IN, index);
    for (String name : installed.bindings().keySet()) {
      try {
        byName.put(
            name,
            index.read(
                bindingsFolder.resolve(installed.fact(name, "jar")), BundleFile.Origin.INSTALLED));
      } catch (IOException unreadable) {
        broken.put(name, "its jar is missing or damaged: " + unreadable.getMessage());
      }
    }
    index.save();
    List<BundleFile> enabled = new ArrayList<>();
    for (Map.Entry<String, BundleFile> entry : byName.entrySet()) {
      if (!installed.disabled().contains(entry.getKey())) {
        enabled.add(entry.getValue());
      }
    }
    return new Catalog(installed, List.copyOf(byName.values()), List.copyOf(enabled), broken);
  }

  /** The bundle of a name. */
  public Optional<BundleFile> named(String name) {
    for (BundleFile file : all) {
      if (file.name().equals(name)) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  /** The enabled bundles that one takes packages from or requires by name. */
  public List<BundleFile> neededBy(BundleFile file) {
    Set<BundleFile> needed = new LinkedHashSet<>();
    for (Clause imported : file.clauses("Import-Package")) {
      for (BundleFile other : enabled) {
        if (other != file && other.satisfies(imported)) {
          needed.add(other);
          break;
        }
      }
    }
    for (Clause required : file.clauses("Require-Bundle")) {
      named(BundleFile.nameOf(required.name())).filter(enabled::contains).ifPresent(needed::add);
    }
    needed.addAll(providersFor(file));
    return List.copyOf(needed);
  }

  /** The enabled bindings with a capability that an installed one requires, such as a service. */
  List<BundleFile> providersFor(BundleFile file) {
    List<BundleFile> providers = new ArrayList<>();
    if (file.origin() == BundleFile.Origin.INSTALLED) {
      for (Clause required : file.clauses("Require-Capability")) {
        for (BundleFile other : enabled) {
          if (other != file
              && other.origin() != BundleFile.Origin.HOST
              && other.provides(required)) {
            providers.add(other);
          }
        }
      }
    }
    return providers;
  }

  private static void addFolder(
      Map<String, BundleFile> byName, Path folder, BundleFile.Origin origin, ManifestIndex index)
      throws IOException {
    String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
    Arrays.sort(names);
    for (String name : names) {
      if (name.endsWith(".jar")) {
        BundleFile file = index.read(folder.resolve(name), origin);
        byName.put(file.name(), file);
      }
    }
  }
}

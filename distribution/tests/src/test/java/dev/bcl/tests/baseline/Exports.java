package dev.bcl.tests.baseline;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A bundle's exported packages, and bnd's judgement of how they changed. */
final class Exports {
  private Exports() {}

  /** Writes a jar with the exported packages alone; false if the bundle has none. */
  static boolean record(Path bundle, Path to) throws Exception {
    try (Jar whole = new Jar(bundle.toFile());
        Jar kept = new Jar("exports")) {
      Set<String> packages = packages(bundle);
      if (packages.isEmpty()) {
        return false;
      }
      var manifest = new Manifest();
      for (String header :
          List.of("Manifest-Version", "Bundle-SymbolicName", "Bundle-Version", "Export-Package")) {
        manifest
            .getMainAttributes()
            .putValue(header, whole.getManifest().getMainAttributes().getValue(header));
      }
      kept.setManifest(manifest);
      whole
          .getResources()
          .forEach(
              (path, resource) -> {
                if (packages.contains(path.replaceFirst("/[^/]*$", "").replace('/', '.'))) {
                  kept.putResource(path, resource);
                }
              });
      kept.setReproducible("true");
      Files.createDirectories(to.getParent());
      kept.write(to.toFile());
      return true;
    }
  }

  static Set<String> packages(Path bundle) throws Exception {
    try (Jar jar = new Jar(bundle.toFile())) {
      return aQute.bnd.osgi.Domain.domain(jar.getManifest()).getExportPackage().keySet();
    }
  }

  /** A line for each package that is gone, or whose version does not own up to its change. */
  static List<String> faults(Path released, Path built) throws Exception {
    List<String> faults = new ArrayList<>();
    Set<String> now = Files.exists(built) ? packages(built) : Set.of();
    packages(released).stream()
        .filter(name -> !now.contains(name))
        .forEach(name -> faults.add(name + " is no longer exported"));
    if (now.isEmpty()) {
      return faults;
    }
    try (Processor reporter = new Processor();
        Jar older = new Jar(released.toFile());
        Jar newer = new Jar(built.toFile())) {
      for (Baseline.Info info :
          new Baseline(reporter, new DiffPluginImpl()).baseline(newer, older, null)) {
        if (info.mismatch && now.contains(info.packageName)) {
          faults.add(
              info.packageName
                  + " is "
                  + info.newerVersion
                  + " but must be "
                  + info.suggestedVersion
                  + ": "
                  + changes(info.packageDiff, "").collect(Collectors.joining(", ")));
        }
      }
    }
    return faults;
  }

  private static Stream<String> changes(Diff diff, String owner) {
    if (diff.getDelta() == Delta.ADDED || diff.getDelta() == Delta.REMOVED) {
      return Stream.of(diff.getDelta() + " " + diff.getName() + " in " + owner);
    }
    return diff.getChildren().stream().flatMap(child -> changes(child, diff.getName()));
  }
}

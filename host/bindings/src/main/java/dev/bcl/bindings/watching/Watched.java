package dev.bcl.bindings.watching;

import dev.bcl.bindings.changing.Arrival;
import dev.bcl.bindings.publishing.Packer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A watched file as it was last seen.
 *
 * @param stamps what tells a change, for the file and for the scripts that are packed with it
 */
record Watched(String name, Path path, Map<Path, String> stamps) {
  /** Call it before the file is read, so that a change meanwhile is not missed. */
  static Watched before(Path path) {
    return new Watched("", path, Map.of(path, stamp(path)));
  }

  Watched again() {
    return new Watched(
        name,
        path,
        stamps.keySet().stream().collect(Collectors.toMap(file -> file, Watched::stamp)));
  }

  /** Adds the files beside a binding file whose names are in its jar. */
  Watched withPartsOf(Arrival arrival) throws IOException {
    Map<Path, String> all = new HashMap<>(stamps);
    if (!Packer.isJar(path)) {
      try (var jar = new ZipFile(arrival.bundle().path().toFile())) {
        for (ZipEntry entry : jar.stream().toList()) {
          List<String> steps = List.of(entry.getName().split("/"));
          IntStream.range(0, steps.size())
              .mapToObj(
                  skipped ->
                      path.resolveSibling(String.join("/", steps.subList(skipped, steps.size()))))
              .filter(Files::isRegularFile)
              .forEach(part -> all.putIfAbsent(part, stamp(part)));
        }
      }
    }
    return new Watched(arrival.name(), path, all);
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class);
      return seen.fileKey() + " " + seen.size() + " " + seen.lastModifiedTime();
    } catch (IOException missing) {
      return "";
    }
  }
}

package dev.bcl.adapters.manifests;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.adapters.saved.Once;
import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * Finds manifests when they are needed, in the folders of PATH and beside the targets of its links.
 */
@Component(service = Manifests.class)
public final class Manifests {
  private static final String ENDING = ".command.json";
  private static final int MOST_LINKS = 16;

  /** A file's time is too coarse to show a second change that soon follows a first. */
  private static final Duration SETTLING = Duration.ofSeconds(3);

  private record Listing(FileTime modified, List<Path> files) {}

  private record Loaded(FileTime modified, Manifest manifest) {}

  private final Map<Path, Loaded> loaded = new ConcurrentHashMap<>();
  private final Map<Path, Listing> listings = new ConcurrentHashMap<>();
  private final Map<String, Manifest> used = new ConcurrentHashMap<>();

  /** The first manifest for a program. A broken one is passed over, and reported once. */
  public Optional<Manifest> find(String program, Context context) {
    return find(program, context, true);
  }

  /** As {@link #find}, for where a warning would not be seen. */
  public Optional<Manifest> findQuietly(String program, Context context) {
    return find(program, context, false);
  }

  /** The first manifest of each program. This follows every link on PATH. */
  public List<Manifest> all(Context context) {
    Stream<Path> programs =
        context.searchPath().stream()
            .flatMap(folder -> Commands.filesIn(folder, name -> true).stream());
    return read(programs, context, true).stream()
        .map(Manifest::program)
        .distinct()
        .flatMap(program -> findQuietly(program, context).stream())
        .toList();
  }

  /** The manifests that have been found for a command so far. */
  public List<Manifest> used() {
    return List.copyOf(used.values());
  }

  private Optional<Manifest> find(String program, Context context, boolean reports) {
    Optional<Manifest> found =
        read(Commands.onPath(program, context).stream(), context, reports).stream()
            .filter(manifest -> manifest.program().equals(program))
            .findFirst();
    used.compute(program, (name, before) -> found.orElse(null));
    return found;
  }

  private List<Manifest> read(Stream<Path> programs, Context context, boolean reports) {
    List<Manifest> manifests = new ArrayList<>();
    for (Path folder :
        Stream.concat(context.searchPath().stream(), programs.flatMap(Manifests::targetFolders))
            .distinct()
            .toList()) {
      for (Path file : filesIn(folder)) {
        try {
          manifests.add(load(file, context));
        } catch (IOException | BclException broken) {
          if (reports) {
            report(
                file,
                broken instanceof IOException cause
                    ? file + ": " + BclException.reason(cause)
                    : broken.getMessage(),
                context);
          }
        }
      }
    }
    return manifests;
  }

  private Manifest load(Path file, Context context) throws IOException {
    FileTime modified = modified(file);
    Loaded known = loaded.get(file);
    if (known != null && known.modified().equals(modified)) {
      return known.manifest();
    }
    boolean settled = isSettled(modified);
    Manifest manifest = Manifest.read(file, context);
    if (settled) {
      loaded.put(file, new Loaded(modified, manifest));
    }
    return manifest;
  }

  private static boolean isSettled(FileTime modified) {
    return modified.toInstant().isBefore(Instant.now().minus(SETTLING));
  }

  private static void report(Path file, @Nullable String fault, Context context) {
    // PATH often reaches one folder by two names, as /bin and /usr/bin.
    if (Once.isFirst("manifest " + file.getFileName() + " " + modified(file), context)) {
      context.warn("a command manifest is ignored: " + fault);
    }
  }

  private List<Path> filesIn(Path folder) {
    FileTime modified = modified(folder);
    Listing known = listings.get(folder);
    if (known != null && known.modified().equals(modified)) {
      return known.files();
    }
    boolean settled = isSettled(modified);
    List<Path> files =
        Commands.filesIn(folder, name -> name.endsWith(ENDING)).stream()
            .filter(Files::isRegularFile)
            .sorted(
                Comparator.comparing(file -> file.getFileName().toString().split("\\.", -1).length))
            .toList();
    if (settled) {
      listings.put(folder, new Listing(modified, files));
    }
    return files;
  }

  private static FileTime modified(Path path) {
    try {
      return Files.getLastModifiedTime(path);
    } catch (IOException missing) {
      return FileTime.fromMillis(-1);
    }
  }

  private static Stream<Path> targetFolders(Path program) {
    List<Path> folders = new ArrayList<>();
    try {
      for (Path link = program; folders.size() < MOST_LINKS && Files.isSymbolicLink(link); ) {
        link = link.resolveSibling(Files.readSymbolicLink(link));
        folders.add(Objects.requireNonNullElse(link.getParent(), link).toRealPath());
      }
      return folders.stream();
    } catch (IOException dangling) {
      return folders.stream();
    }
  }
}

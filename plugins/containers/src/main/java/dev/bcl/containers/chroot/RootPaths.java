package dev.bcl.containers.chroot;

import static java.util.Objects.requireNonNull;

import dev.bcl.api.BclException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Resolves paths as a process inside a root folder would, so that no link leads out of it. */
final class RootPaths {
  private static final int MOST_LINKS = 40;

  private RootPaths() {}

  /**
   * Where a path inside is on this machine.
   *
   * @param followLast whether a link at the end of the path is followed too
   */
  static Path resolve(Path root, String inside, boolean followLast) throws IOException {
    Deque<String> rest = new ArrayDeque<>(parts(inside));
    Path current = root;
    int links = 0;
    while (!rest.isEmpty()) {
      String part = rest.removeFirst();
      Path next = current.resolve(part);
      if (part.equals("..")) {
        current = current.equals(root) ? root : requireNonNull(current.getParent());
      } else if (Files.isSymbolicLink(next) && (followLast || !rest.isEmpty())) {
        if (++links > MOST_LINKS) {
          throw BclException.failure(inside + ": Too many levels of symbolic links");
        }
        Path target = Files.readSymbolicLink(next);
        List<String> detour = parts(target.toString());
        for (int i = detour.size() - 1; i >= 0; i--) {
          rest.addFirst(detour.get(i));
        }
        current = target.isAbsolute() ? root : current;
      } else {
        current = next;
      }
    }
    return current;
  }

  private static List<String> parts(String path) {
    return Stream.of(path.split("/", -1))
        .filter(part -> !part.isEmpty() && !part.equals("."))
        .toList();
  }
}

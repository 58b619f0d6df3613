package dev.bcl.files.changes;

import dev.bcl.files.commands.Target;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Says what a change would destroy. */
public final class Losses {
  private static final int MOST_COUNTED = 100_000;

  private Losses() {}

  /** The line for deleting something, with how much a folder holds. */
  public static String ofDeleting(Target target) {
    if (!target.isFolder()) {
      return "delete " + target.word();
    }
    try (Stream<Path> inside = Files.walk(target.path())) {
      long count = inside.limit(MOST_COUNTED + 2).count() - 1;
      return count == 0
          ? "delete the empty folder " + target.word()
          : "delete "
              + target.word()
              + " and "
              + (count == 1
                  ? "the 1 item"
                  : count > MOST_COUNTED
                      ? "over " + MOST_COUNTED + " items"
                      : "the " + count + " items")
              + " in it";
    } catch (IOException | UncheckedIOException unreadable) {
      return "delete " + target.word() + " and all that is in it";
    }
  }

  /** A line for each file that copying a source to exactly this place would overwrite. */
  public static List<String> ofCopying(Target source, Target place) {
    if (!place.exists() || !source.exists()) {
      return List.of();
    }
    if (!Files.isDirectory(source.path()) || !Files.isDirectory(place.path())) {
      return Files.isDirectory(place.path()) ? List.of() : List.of("overwrite " + place.word());
    }
    try (Stream<Path> inside = Files.walk(source.path().toRealPath())) {
      Path root = source.path().toRealPath();
      return inside
          .filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
          .map(path -> place.child(root.relativize(path).toString()))
          .filter(Target::exists)
          .map(file -> "overwrite " + file.word())
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of("overwrite files of the same names in " + place.word());
    }
  }
}

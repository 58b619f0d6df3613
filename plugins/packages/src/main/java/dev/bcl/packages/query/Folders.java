package dev.bcl.packages.query;

import dev.bcl.api.Context;
import dev.bcl.api.Platform;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Looks at the folders that managers install into. */
public final class Folders {
  private Folders() {}

  /** A folder's entries, in no order; none if it is missing or unreadable. */
  public static List<Path> entries(Path folder) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      stream.forEach(entries::add);
      return entries;
    } catch (IOException | DirectoryIteratorException e) {
      return List.of();
    }
  }

  /** The last part of a path. */
  public static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  /** The folder of a path; the root is its own. */
  public static Path parent(Path path) {
    return Objects.requireNonNullElse(path.getParent(), path);
  }

  /** The path with its links resolved, or as it is if it does not exist. */
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.normalize();
    }
  }

  /** Whether the path leads to a file that can be run. */
  public static boolean isProgram(Path path) {
    return Files.isRegularFile(path) && Files.isExecutable(path);
  }

  /** Whether only root could create or change the folder. */
  public static boolean needsRoot(Path folder, Context context) {
    Path existing = folder;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = parent(existing);
    }
    return !context.isPrivileged() && !Files.isWritable(existing);
  }

  /** The user's own counterpart of /usr/local. */
  public static Path personalPrefix(Context context) {
    return context.home().resolve(".local");
  }

  /** A folder to run in that belongs to no project. */
  public static Path neutral(Context context) {
    return Objects.requireNonNullElse(context.directory().getRoot(), context.home());
  }

  /** A program's file name on the system planned for. */
  public static String program(String name, Context context) {
    return context.platform() == Platform.WINDOWS ? name + ".exe" : name;
  }
}

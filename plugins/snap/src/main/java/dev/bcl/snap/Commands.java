package dev.bcl.snap;

import dev.bcl.api.Context;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The folder of snaps' commands. A command is named {@code snap} or {@code snap.app}, and an alias
 * is a link to one beside it.
 */
final class Commands {
  private Commands() {}

  /** It is /snap/bin, or /var/lib/snapd/snap/bin on Fedora and Arch. */
  static Path folder(Context context) {
    return Stream.concat(
            context.searchPath().stream().filter(folder -> folder.endsWith("snap/bin")),
            Stream.of(context.path("/var/lib/snapd/snap/bin")))
        .filter(Files::isDirectory)
        .findFirst()
        .orElse(context.path("/snap/bin"));
  }

  static Map<String, List<Path>> bySnap(Context context) throws IOException {
    Map<String, List<Path>> commands = new HashMap<>();
    Path folder = folder(context);
    if (!Files.isDirectory(folder)) {
      return commands;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        Path target =
            Files.isSymbolicLink(file) ? folder.resolve(Files.readSymbolicLink(file)) : file;
        String command =
            String.valueOf((folder.equals(target.getParent()) ? target : file).getFileName());
        commands.computeIfAbsent(command.split("\\.", 2)[0], snap -> new ArrayList<>()).add(file);
      }
    }
    return commands;
  }
}

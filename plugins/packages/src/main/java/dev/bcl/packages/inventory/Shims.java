package dev.bcl.packages.inventory;

import dev.bcl.api.CommandResult;
import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.packages.manager.Queries;
import dev.bcl.packages.query.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The stand-ins that pyenv and rustup put on PATH, which pick the real program each time they run.
 */
final class Shims {
  private Shims() {}

  /** The folder of pyenv's Pythons, if the file is one of its shims. */
  static Optional<Path> pyenvVersions(Path file) {
    Path folder = Folders.parent(file);
    return Optional.of(folder.resolveSibling("versions"))
        .filter(versions -> Folders.name(folder).equals("shims") && Files.isDirectory(versions));
  }

  /**
   * What a file runs: itself unless it is a shim, and nothing if it is a shim for a missing tool.
   */
  static Optional<Path> target(Path file, Context context) {
    Optional<Path> tool = pyenvVersions(file).isPresent() ? pyenv(file, context) : rustup(file);
    if (tool.isEmpty()) {
      return Optional.of(file);
    }
    CommandResult result =
        Queries.ask(
            context,
            NativeCommand.of(tool.get().toString(), "which", Folders.name(file))
                .env("RUSTUP_AUTO_INSTALL", "0"));
    return result.succeeded() && !result.stdout().isBlank()
        ? Optional.of(context.path(result.stdout().strip()))
        : Optional.empty();
  }

  private static Optional<Path> pyenv(Path shim, Context context) {
    return Optional.of(Folders.parent(shim).resolveSibling("bin/pyenv"))
        .filter(Folders::isProgram)
        .or(() -> context.findProgram("pyenv"));
  }

  private static Optional<Path> rustup(Path file) {
    Path rustup = file.resolveSibling("rustup");
    try {
      return !file.equals(rustup) && Files.exists(rustup) && Files.isSameFile(file, rustup)
          ? Optional.of(rustup)
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}

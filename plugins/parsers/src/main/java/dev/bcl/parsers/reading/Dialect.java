package dev.bcl.parsers.reading;

import dev.bcl.api.Context;
import dev.bcl.api.Platform;
import dev.bcl.api.plan.NativeCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Whose version of a program is run. Versions differ in their flags and in their output. */
public enum Dialect {
  /** GNU's, or another full one for Linux. */
  GNU,
  /** BusyBox's or Toybox's. */
  MINIMAL,
  /** That of macOS or another BSD. */
  BSD,
  /** Any on Windows. */
  WINDOWS,
  /** The text was saved, and its program is not known. */
  UNKNOWN;

  private static final List<String> TOOLBOXES = List.of("busybox", "toybox");
  private static final Set<String> PREFIXED =
      Set.of("gdf", "gdu", "gfind", "ggrep", "gls", "gstat", "gtar", "gwc");

  /** Judges a program, as it was typed, by its file. */
  static Dialect of(String program, Context context) {
    if (context.platform() == Platform.WINDOWS) {
      return WINDOWS;
    }
    String name = NativeCommand.programName(program);
    Optional<Path> file = context.findProgram(program);
    if (TOOLBOXES.stream().anyMatch(toolbox -> file.isPresent() && isLinkTo(toolbox, file.get()))) {
      return MINIMAL;
    }
    if (name.equals("bsdtar") || (file.isPresent() && isLinkTo("bsdtar", file.get()))) {
      return BSD;
    }
    return context.platform() == Platform.LINUX || PREFIXED.contains(name) ? GNU : BSD;
  }

  /** Whether it prints what the programs of Linux print. */
  public boolean isLinux() {
    return this == GNU || this == MINIMAL;
  }

  private static boolean isLinkTo(String name, Path file) {
    try {
      Path real = file.toRealPath();
      return Files.isSameFile(real, real.resolveSibling(name));
    } catch (IOException absent) {
      return false;
    }
  }
}

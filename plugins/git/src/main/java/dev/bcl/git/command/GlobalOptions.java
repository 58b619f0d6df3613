package dev.bcl.git.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Reads the options that stand between {@code git} and its subcommand. */
public final class GlobalOptions {
  private static final Set<String> WITH_VALUE =
      Set.of("-C", "-c", "--git-dir", "--work-tree", "--namespace", "--config-env");

  private GlobalOptions() {}

  /** Where the subcommand is or would be; beyond that if the last option still lacks its value. */
  public static int subcommandIndex(List<String> argv) {
    int at = 1;
    while (at < argv.size() && argv.get(at).startsWith("-")) {
      at += WITH_VALUE.contains(argv.get(at)) ? 2 : 1;
    }
    return at;
  }

  /** The folder that git works in, after each {@code -C}. */
  public static Path directory(List<String> argv, Path start) {
    Path folder = start;
    int end = Math.min(subcommandIndex(argv), argv.size());
    for (int at = 1; at + 1 < end; at++) {
      if (argv.get(at).equals("-C")) {
        folder = folder.resolve(argv.get(at + 1));
      }
    }
    return folder;
  }
}

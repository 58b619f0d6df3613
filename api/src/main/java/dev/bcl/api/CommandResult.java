package dev.bcl.api;

import java.util.List;

/** What a native command did. */
public record CommandResult(int exitCode, String stdout, String stderr) {
  /** Whether the exit status is 0. */
  public boolean succeeded() {
    return exitCode == 0;
  }

  /** The lines of standard output. */
  public List<String> lines() {
    return stdout.lines().toList();
  }
}

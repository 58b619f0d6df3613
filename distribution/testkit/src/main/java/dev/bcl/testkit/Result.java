package dev.bcl.testkit;

/** What a command left: its exit status, and its output as UTF-8 text. */
public record Result(int exitCode, String stdout, String stderr) {
  /** Gives stdout, or fails the test if the status is not 0. */
  String successOf(String command) {
    if (exitCode != 0) {
      throw new AssertionError(
          command + "\nfailed with status " + exitCode + ":\n" + stdout + stderr);
    }
    return stdout;
  }
}

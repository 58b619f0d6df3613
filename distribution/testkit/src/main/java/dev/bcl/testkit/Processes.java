package dev.bcl.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs a program to its end. Streams go through files, so a child that lingers blocks nothing. */
final class Processes {
  private static final int LIMIT_MINUTES = 5;

  private Processes() {}

  static ProcessBuilder builder(
      List<String> command, Path directory, Map<String, String> environment) {
    var builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder;
  }

  static Result run(ProcessBuilder builder, Path scratch) {
    try {
      Path out = Files.createTempFile(scratch, "out", "");
      Path err = Files.createTempFile(scratch, "err", "");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        if (!process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES)) {
          throw new AssertionError(
              builder.command()
                  + " did not end in "
                  + LIMIT_MINUTES
                  + " minutes:\n"
                  + take(out)
                  + take(err));
        }
        return new Result(process.exitValue(), take(out), take(err));
      } finally {
        if (process.isAlive()) {
          process.descendants().forEach(ProcessHandle::destroyForcibly);
          process.destroyForcibly();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError("interrupted while running " + builder.command(), e);
    }
  }

  private static String take(Path file) throws IOException {
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    Files.delete(file);
    return text;
  }

  /** One word, for sh and for BCL alike. */
  static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}

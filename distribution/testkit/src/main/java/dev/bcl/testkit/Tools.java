package dev.bcl.testkit;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The machine's programs, which a test may need. */
public final class Tools {
  private Tools() {}

  /** Finds a program on the machine's PATH. */
  public static Optional<Path> find(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty())
        .map(folder -> Path.of(folder).resolve(program))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  /** Gives a program's path, or skips the test and says what is missing. */
  public static Path require(String program) {
    return find(program).orElseGet(() -> Assumptions.abort(program + " is not installed"));
  }
}

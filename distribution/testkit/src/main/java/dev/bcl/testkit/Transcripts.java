package dev.bcl.testkit;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Runs {@code *.transcript} files, each in a sandbox of its own.
 *
 * <pre>
 * # A comment starts the file or follows a blank line.
 * $ echo one &amp;&amp;
 * &gt; pwd
 * one
 * $WORK
 * $ ls nothing
 * ls: …nothing…
 * [exit 2]
 * </pre>
 *
 * <p>After each command stand its stdout, then its stderr, then {@code [exit N]} if it failed. The
 * working directory shows as {@code $WORK} and the home as {@code $HOME}. {@code …} matches any
 * text within a line, and alone on a line any number of lines. Blank lines at the end do not count.
 * A folder {@code name.files} beside {@code name.transcript} is copied to the working directory
 * first.
 */
public final class Transcripts {
  private static final String ENDING = ".transcript";

  private Transcripts() {}

  /** Prepares a new sandbox. */
  @FunctionalInterface
  public interface SetUp {
    /** Installs bindings, writes files or adds stand-ins. */
    void prepare(Sandbox box) throws Exception;
  }

  /** A test for each transcript among the resources of the class's package. */
  public static Stream<DynamicTest> in(Class<?> test) {
    return in(test, box -> {});
  }

  /** The same, with a set-up that runs before each transcript. */
  public static Stream<DynamicTest> in(Class<?> test, SetUp setUp) {
    return in(resource(test, ""), setUp);
  }

  /** A test for each transcript in a folder. It is an error if there is none. */
  public static Stream<DynamicTest> in(Path folder, SetUp setUp) {
    try (Stream<Path> listed = Files.list(folder)) {
      List<Path> files = listed.filter(file -> file.toString().endsWith(ENDING)).sorted().toList();
      if (files.isEmpty()) {
        throw new AssertionError("no *" + ENDING + " file in " + folder);
      }
      return files.stream()
          .map(
              file ->
                  DynamicTest.dynamicTest(
                      file.getFileName().toString(), file.toUri(), () -> runFile(file, setUp)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The path of a file or folder among the resources of the class's package. */
  public static Path resource(Class<?> test, String name) {
    URL compiled = test.getResource("/" + test.getName().replace('.', '/') + ".class");
    try {
      return Path.of(Objects.requireNonNull(compiled).toURI()).resolveSibling(name);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** Runs a transcript's text in a sandbox, and fails with every command whose output differs. */
  public static void check(Sandbox box, String transcript) {
    check(box, "transcript", transcript);
  }

  private static void check(Sandbox box, String name, String text) {
    var report = new StringBuilder();
    for (Transcript.Exchange exchange : Transcript.parse(text).exchanges()) {
      List<String> actual =
          Transcript.shown(box.run(exchange.command()), box.directory(), box.home());
      if (!exchange.accepts(actual)) {
        report
            .append('\n')
            .append(name)
            .append(':')
            .append(exchange.line())
            .append(": $ ")
            .append(exchange.command())
            .append("\n--- expected\n")
            .append(String.join("\n", exchange.expected()))
            .append("\n--- actual\n")
            .append(String.join("\n", actual))
            .append('\n');
      }
    }
    if (!report.isEmpty()) {
      throw new AssertionError(report);
    }
  }

  private static void runFile(Path file, SetUp setUp) throws Exception {
    String name = file.getFileName().toString();
    Path files = file.resolveSibling(name.substring(0, name.length() - ENDING.length()) + ".files");
    Path root = Files.createTempDirectory("bcl-transcript");
    try (Sandbox box = Sandbox.in(root)) {
      if (Files.isDirectory(files)) {
        try (Stream<Path> all = Files.walk(files)) {
          for (Path each : all.filter(Files::isRegularFile).toList()) {
            box.write(files.relativize(each).toString(), Files.readAllBytes(each));
          }
        }
      }
      setUp.prepare(box);
      check(box, name, Files.readString(file));
    } finally {
      remove(root);
    }
  }

  private static void remove(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      // Tools such as go leave read-only folders.
      File folder = path.toFile();
      if (!folder.setReadable(true) || !folder.setWritable(true)) {
        throw new IOException("cannot empty " + path);
      }
      try (Stream<Path> children = Files.list(path)) {
        for (Path child : children.toList()) {
          remove(child);
        }
      }
    }
    Files.deleteIfExists(path);
  }
}

package dev.bcl.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Makes the class-data archive that shortens the start, by running BCL once in a throw-away home.
 * The JVM passes over an archive that does not fit its class path, so a stale one costs only time.
 */
public final class ClassArchive {
  /**
   * A user who has started BCL so often will start it again, while a throw-away home is spared the
   * work.
   */
  private static final int STARTS_BEFORE_MAKING = 5;

  private static final long PATIENCE_SECONDS = 180;

  private ClassArchive() {}

  /** Takes the product's folder, and the archive to write unless that is the product's own. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (File.separatorChar != '/') {
      return;
    }
    Path archive =
        args.length > 1
            ? Path.of(args[1])
            : Path.of(
                args[0],
                "lib/classes",
                Path.of(args[0]).toRealPath().toString(),
                Runtime.version().feature() + ".jsa");
    Path home = Files.createTempDirectory(Files.createDirectories(archive.getParent()), "training");
    try {
      Path draft = home.resolve("draft.jsa");
      try (InputStream in =
          requireNonNull(ClassArchive.class.getResourceAsStream("training.bcl"))) {
        Files.copy(in, home.resolve("training.bcl"));
      }
      // Only a console on a terminal loads the line editor.
      if (!train(
          Path.of(args[0]), home, draft, "script", "-qec", "exec sh \"$BCL_START\"", "/dev/null")) {
        Files.deleteIfExists(draft);
        train(Path.of(args[0]), home, draft, "sh", "-c", "exec sh \"$BCL_START\" training.bcl");
      }
      if (Files.exists(draft)) {
        try (FileChannel written = FileChannel.open(draft)) {
          written.force(true);
        }
        // A damaged archive crashes the JVM. Any later write changes this time, and then bin/bcl
        // passes it over.
        Files.setLastModifiedTime(draft, FileTime.fromMillis(0));
        Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      Storage.deleteTree(home.toFile());
    }
  }

  private static boolean train(Path product, Path home, Path draft, String... command)
      throws InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder
        .environment()
        .putAll(
            Map.of(
                "HOME",
                home.toString(),
                "TMPDIR",
                home.toString(),
                "TERM",
                "xterm-256color",
                "SHELL",
                "/bin/sh",
                "JAVA_HOME",
                System.getProperty("java.home"),
                "BCL_START",
                product.resolve("bin/bcl").toString(),
                "BCL_ARCHIVE_TO",
                draft.toString()));
    try {
      Process process = builder.start();
      try (OutputStream keys = process.getOutputStream()) {
        Files.copy(home.resolve("training.bcl"), keys);
        keys.flush();
        return process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)
            && process.exitValue() == 0
            && Files.exists(draft);
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
    } catch (IOException notHere) {
      return false;
    }
  }

  /**
   * Counts this start, and has the archive made in the background once, and again after BCL or Java
   * has changed.
   */
  static void maintain(Path product, Path archive) {
    Path notes = archive.resolveSibling(archive.getFileName() + ".starts");
    String classPath = System.getProperty("java.class.path");
    StringBuilder stamp = new StringBuilder(System.getProperty("java.vm.version"));
    for (String jar : classPath.split(File.pathSeparator)) {
      stamp.append(' ').append(new File(jar).length() + new File(jar).lastModified());
    }
    try {
      String noted = Files.exists(notes) ? new String(Files.readAllBytes(notes), UTF_8) : "";
      boolean damaged = archive.toFile().lastModified() != 0;
      int starts =
          !damaged && noted.startsWith(stamp + "\n") ? noted.length() - stamp.length() - 1 : 0;
      if (starts >= STARTS_BEFORE_MAKING) {
        return;
      }
      Files.createDirectories(archive.getParent());
      Files.writeString(notes, stamp + "\n" + ".".repeat(starts + 1));
      if (starts == 0) {
        Files.deleteIfExists(archive);
      }
      if (starts + 1 == STARTS_BEFORE_MAKING) {
        new ProcessBuilder(
                "sh",
                "-c",
                "trap '' HUP INT TSTP; exec nice \"$@\" </dev/null",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:-UsePerfData",
                "-cp",
                classPath,
                ClassArchive.class.getName(),
                product.toString(),
                archive.toString())
            .directory(new File("/"))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
      }
    } catch (IOException unwritable) {
      // Without a cache, every start just takes longer.
    }
  }
}

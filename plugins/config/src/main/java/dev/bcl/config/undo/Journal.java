package dev.bcl.config.undo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.Folder;
import dev.bcl.api.text.AtomicFile;
import dev.bcl.config.store.Settings;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The last edits of one store, newest on top, in a folder that only the user can read: they may
 * hold secrets.
 */
public final class Journal {
  private static final int VERSION = 1;
  private static final int MOST_ENTRIES = 20;
  private static final String NAME_FILE = "name";

  /** File locks keep processes apart, but not the threads of one. */
  private static final Object IN_THIS_PROCESS = new Object();

  /**
   * One edit.
   *
   * @param fingerprint of what the edit left, to tell whether that has changed since
   * @param before what it replaced, or null for nothing
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Entry(String description, String fingerprint, byte @Nullable [] before) {}

  /** Work that may fail. */
  public interface Task {
    void run() throws IOException;
  }

  private final String name;
  private final Path folder;

  private Journal(String name, Path folder) {
    this.name = name;
    this.folder = folder;
  }

  /** The journal of the store that has this {@link Settings#name}. */
  public static Journal of(String name, Context context) {
    return new Journal(name, root(context).resolve(fingerprint(name.getBytes(UTF_8))));
  }

  /** The name of the store that was edited last. */
  public static Optional<String> lastEdited(Context context) throws IOException {
    List<Journal> journals = new ArrayList<>();
    for (Path folder : list(root(context), "[0-9a-f]{64}")) {
      if (Files.exists(folder.resolve(NAME_FILE))) {
        journals.add(new Journal(Files.readString(folder.resolve(NAME_FILE)), folder));
      }
    }
    return journals.stream()
        .filter(journal -> journal.lastEdit() > 0)
        .max(Comparator.comparingLong(Journal::lastEdit))
        .map(journal -> journal.name);
  }

  public static String fingerprint(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /**
   * When the top entry was made, in microseconds, which is also its file's name; 0 if there is
   * none.
   */
  public long lastEdit() {
    return entries().stream()
        .mapToLong(entry -> Long.parseLong(entry.getFileName().toString()))
        .max()
        .orElse(0);
  }

  public void whileLocked(Task task) throws IOException {
    synchronized (IN_THIS_PROCESS) {
      try (FileChannel channel = openLock()) {
        channel.lock();
        task.run();
      }
    }
  }

  /** Records an edit and then makes it, so that no edit lacks its record. Call it while locked. */
  public void push(Entry entry, Task edit) throws IOException {
    Path file =
        folder.resolve(
            Long.toString(
                Math.max(lastEdit() + 1, ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now()))));
    Files.writeString(folder.resolve(NAME_FILE), name);
    AtomicFile.write(
        file,
        out -> {
          DataOutputStream data = new DataOutputStream(out);
          byte[] before = entry.before();
          data.writeByte(VERSION);
          data.writeUTF(entry.description());
          data.writeUTF(entry.fingerprint());
          data.writeBoolean(before != null);
          data.write(before == null ? new byte[0] : before);
        });
    try {
      edit.run();
    } catch (IOException | RuntimeException failed) {
      Files.delete(file);
      throw failed;
    }
    List<Path> entries = entries();
    for (Path oldest : entries.subList(0, Math.max(0, entries.size() - MOST_ENTRIES))) {
      Files.delete(oldest);
    }
  }

  /** The top entry. */
  public Entry last(String label) throws IOException {
    long top = lastEdit();
    if (top == 0) {
      throw BclException.failure("there is no edit of " + label + " to undo");
    }
    try (DataInputStream data =
        new DataInputStream(Files.newInputStream(folder.resolve(Long.toString(top))))) {
      if (data.read() != VERSION) {
        throw BclException.failure(
            "the last edit of " + label + " was recorded by another version of BCL");
      }
      return new Entry(
          data.readUTF(), data.readUTF(), data.readBoolean() ? data.readAllBytes() : null);
    }
  }

  /** The top entry, if what it left is still there. */
  public Entry last(String label, byte @Nullable [] present) throws IOException {
    Entry last = last(label);
    if (present == null || !fingerprint(present).equals(last.fingerprint())) {
      throw BclException.failure(
              label + " has changed since the last edit (" + last.description() + ")")
          .code("config-changed")
          .help("undoing would lose that change, so nothing was done");
    }
    return last;
  }

  public void pop() throws IOException {
    Files.deleteIfExists(folder.resolve(Long.toString(lastEdit())));
  }

  private FileChannel openLock() {
    try {
      Files.createDirectories(folder);
      if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      }
      return FileChannel.open(
          folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException unwritable) {
      throw BclException.failure(
              "cannot keep a record for UNDO in " + folder.getParent(), unwritable)
          .help("set XDG_STATE_HOME to a folder that you can write");
    }
  }

  private List<Path> entries() {
    return list(folder, "[0-9]{1,18}");
  }

  private static Path root(Context context) {
    return context.folder(Folder.STATE).resolve("config-undo");
  }

  private static List<Path> list(Path folder, String pattern) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.getFileName().toString().matches(pattern)).sorted().toList();
    } catch (NoSuchFileException none) {
      return List.of();
    } catch (IOException unreadable) {
      throw BclException.failure("cannot read " + folder, unreadable);
    }
  }
}

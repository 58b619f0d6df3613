package dev.bcl.config.files;

import dev.bcl.api.BclException;
import dev.bcl.api.text.AtomicFile;
import dev.bcl.config.undo.Journal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads, locks and writes settings files. */
final class ConfigFiles {
  private static final int LARGEST_FILE = 16_000_000;

  /** Work on a file's present bytes, which are null if it is missing. */
  interface Work {
    void run(byte @Nullable [] content) throws IOException;
  }

  private ConfigFiles() {}

  /** The path without symbolic links, as far as it exists. */
  static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      Path folder = file.getParent();
      return folder == null ? file : realPath(folder).resolve(file.getFileName());
    }
  }

  static byte @Nullable [] read(Path file, String label) {
    try (InputStream in = Files.newInputStream(file)) {
      return limited(in, label);
    } catch (NoSuchFileException missing) {
      return null;
    } catch (IOException unreadable) {
      throw BclException.failure("cannot read " + label, unreadable).at(label);
    }
  }

  static void write(Path file, byte[] content, boolean privateIfNew) throws IOException {
    if (privateIfNew && Files.notExists(file, LinkOption.NOFOLLOW_LINKS) && isPosix(file)) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }
    AtomicFile.write(file, out -> out.write(content));
  }

  private static boolean isPosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /**
   * Keeps other edits out during some work. The journal's lock covers a file that is yet to be
   * made, and the file's own covers other users.
   */
  static void whileLocked(Path file, String label, Journal journal, Work work) {
    try {
      journal.whileLocked(
          () -> {
            boolean done = false;
            while (!done) {
              done = tryLocked(file, label, work);
            }
          });
    } catch (IOException unwritable) {
      throw BclException.failure("cannot write " + label, unwritable).at(label);
    }
  }

  /** False if the file was replaced while its lock was awaited, so that the lock guards nothing. */
  private static boolean tryLocked(Path file, String label, Work work) throws IOException {
    // Windows cannot replace a file that is open.
    if (!Files.isRegularFile(file) || !isPosix(file)) {
      work.run(read(file, label));
      return true;
    }
    Map<String, Object> identity = identity(file);
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      channel.lock();
      if (!identity.equals(identity(file))) {
        return false;
      }
      // Closing any other handle on the file would drop the lock, so it is read through this one.
      work.run(limited(Channels.newInputStream(channel), label));
      return true;
    }
  }

  private static Map<String, Object> identity(Path file) throws IOException {
    return Files.readAttributes(file, "fileKey,lastModifiedTime,size");
  }

  private static byte[] limited(InputStream in, String label) throws IOException {
    byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
    if (bytes.length > LARGEST_FILE) {
      throw BclException.failure(label + " is larger than the 16 MB that a settings file may have");
    }
    return bytes;
  }
}

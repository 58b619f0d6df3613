package dev.bcl.bindings.index;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Reads and rewrites a file that other consoles may be rewriting too. */
public final class Exclusively {
  /** What is done under the lock. */
  public interface Work<T> {
    /** Does it. */
    T run() throws IOException;
  }

  private Exclusively() {}

  /**
   * Holds a folder's lock, which the system frees if the process dies. Threads take turns first, as
   * a file lock is the whole process's.
   */
  public static synchronized <T> T in(Path folder, Work<T> work) throws IOException {
    Files.createDirectories(folder);
    try (FileChannel lock =
        FileChannel.open(
            folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      return work.run();
    }
  }
}

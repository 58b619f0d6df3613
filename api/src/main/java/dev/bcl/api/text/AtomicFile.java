package dev.bcl.api.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Replaces a file so that readers, and a crash, see the old content or the new and nothing between.
 */
public final class AtomicFile {
  /** Writes the new content. */
  @ConsumerType
  @FunctionalInterface
  public interface Content {
    /** Writes everything; throwing leaves the file as it was. */
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  /** Writes UTF-8 text, as {@link #write(Path, Content)} does. */
  public static void write(Path file, String text) throws IOException {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  /** Writes through symbolic links, and keeps the mode and owner. The folder must exist. */
  public static void write(Path file, Content content) throws IOException {
    Path target = followed(file);
    boolean exists = Files.exists(target);
    if (exists && !Files.isRegularFile(target)) {
      throw new FileSystemException(file.toString(), null, "Not a regular file");
    }
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path draft =
        target.resolveSibling(
            ".bcl-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (exists) {
          copyOwnership(target, draft);
        }
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Path followed(Path file) throws IOException {
    Path target = file;
    for (int hops = 0; Files.isSymbolicLink(target); hops++) {
      if (hops == MOST_LINKS) {
        throw new FileSystemLoopException(file.toString());
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void copyOwnership(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes wanted = Files.readAttributes(from, PosixFileAttributes.class);
    PosixFileAttributes present = view.readAttributes();
    if (!wanted.owner().equals(present.owner())) {
      view.setOwner(wanted.owner());
    }
    if (!wanted.group().equals(present.group())) {
      view.setGroup(wanted.group());
    }
    Files.setAttribute(to, "unix:mode", Files.getAttribute(from, "unix:mode"));
  }
}

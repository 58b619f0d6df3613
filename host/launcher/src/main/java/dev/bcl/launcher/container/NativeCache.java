package dev.bcl.launcher.container;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Keeps native libraries unpacked in the cache. Each is named by its checksum, since loading a
 * damaged one could crash the process.
 */
public final class NativeCache {
  private NativeCache() {}

  /**
   * Sets the system properties PREFIX.path and PREFIX.name to a copy of a library, unless they are
   * set or no copy can be made.
   */
  public static synchronized void provide(
      String prefix, Path place, Supplier<@Nullable URL> library) {
    if (System.getProperty(prefix + ".path") != null) {
      return;
    }
    Path folder = place.resolve(System.getProperty("os.arch"));
    try {
      String name = intact(folder);
      System.setProperty(prefix + ".name", name != null ? name : unpack(library.get(), folder));
      System.setProperty(prefix + ".path", folder.toString());
    } catch (IOException unwritable) {
      // The library's own loader then unpacks it among the temporary files.
    }
  }

  private static @Nullable String intact(Path folder) throws IOException {
    for (String name : requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (name.endsWith(".lib") && name.equals(nameOf(Files.readAllBytes(folder.resolve(name))))) {
        return name;
      }
    }
    return null;
  }

  private static String unpack(@Nullable URL library, Path folder) throws IOException {
    if (library == null) {
      throw new IOException("there is no library for this system");
    }
    Path draft = Files.createDirectories(folder).resolve("draft-" + ProcessHandle.current().pid());
    try (InputStream in = library.openStream()) {
      byte[] bytes = in.readAllBytes();
      Files.move(
          Files.write(draft, bytes), folder.resolve(nameOf(bytes)), StandardCopyOption.ATOMIC_MOVE);
      return nameOf(bytes);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static String nameOf(byte[] library) {
    CRC32 checksum = new CRC32();
    checksum.update(library);
    return Long.toHexString(checksum.getValue()) + ".lib";
  }
}

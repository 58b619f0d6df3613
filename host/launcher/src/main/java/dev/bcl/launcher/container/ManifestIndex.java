package dev.bcl.launcher.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/** Remembers manifests in the cache folder, so that a start opens no jar that it does not need. */
final class ManifestIndex {
  private static final int FORMAT = 1;

  private final Path file;
  private final Map<String, List<String>> stored = new HashMap<>();
  private final Map<String, List<String>> used = new HashMap<>();
  private boolean stale;

  ManifestIndex(Path file) {
    this.file = file;
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
      if (bytes.getInt() == FORMAT && bytes.getLong() == checksum(bytes.duplicate())) {
        while (bytes.hasRemaining()) {
          String key = text(bytes);
          List<String> headers = new ArrayList<>();
          for (int i = 0; i < BundleFile.HEADERS.size(); i++) {
            headers.add(text(bytes));
          }
          stored.put(key, headers);
        }
      }
    } catch (IOException | BufferUnderflowException missingOrCutShort) {
      stored.clear();
    }
  }

  BundleFile read(Path jar, BundleFile.Origin origin) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(jar, BasicFileAttributes.class);
    String key =
        jar
            + " "
            + attributes.size()
            + " "
            + attributes.lastModifiedTime().toMillis()
            + " "
            + attributes.fileKey();
    List<String> headers = stored.get(key);
    if (headers == null) {
      headers = BundleFile.read(jar, origin).headers();
      stored.put(key, headers);
      stale = true;
    }
    used.put(key, headers);
    return new BundleFile(jar, origin, headers);
  }

  /** Stores what was read. A cache that cannot be written only costs time. */
  void save() {
    if (!stale) {
      return;
    }
    stale = false;
    Path draft = file.resolveSibling(file.getFileName() + "." + System.nanoTime());
    try {
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      DataOutputStream out = new DataOutputStream(body);
      for (Map.Entry<String, List<String>> entry : used.entrySet()) {
        write(out, entry.getKey());
        for (String header : entry.getValue()) {
          write(out, header);
        }
      }
      byte[] bytes = body.toByteArray();
      Files.createDirectories(file.getParent());
      Files.write(
          draft,
          ByteBuffer.allocate(bytes.length + 12)
              .putInt(FORMAT)
              .putLong(checksum(ByteBuffer.wrap(bytes)))
              .put(bytes)
              .array());
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException unwritable) {
      draft.toFile().delete();
    }
  }

  private static long checksum(ByteBuffer bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }

  private static void write(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String text(ByteBuffer from) {
    byte[] bytes = new byte[from.getInt()];
    from.get(bytes);
    return new String(bytes, UTF_8);
  }
}

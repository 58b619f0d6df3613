package dev.bcl.files.listing;

import static java.util.Objects.requireNonNull;

import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the rows of files, with one look at each. For one thread. */
public final class FileRows {
  /** The further type of the rows in a plain listing of the working directory. */
  public static final String ENTRY = "directory-entry";

  private static final int TYPE_BITS = 0xf000;

  private static final Value FILE = Value.of("file");
  private static final Value DIRECTORY = Value.of("directory");
  private static final Value LINK = Value.of("link");
  private static final Value OTHER = Value.of("other");

  private final Map<Integer, Value> modes = new HashMap<>();
  private final Map<Integer, Value> owners = new HashMap<>();
  private final ZoneId zone = ZoneId.systemDefault();

  private final Row shape;

  FileRows(boolean entries) {
    Row.Builder fields = Row.builder().types(entries ? List.of(ENTRY, "file") : List.of("file"));
    List.of("name", "path", "type", "size", "modified", "mode", "owner")
        .forEach(field -> fields.put(field, null));
    shape = fields.build();
  }

  /** Whether a row is that of a folder. */
  public static boolean isFolder(Row row) {
    return DIRECTORY.equals(row.get("type"));
  }

  /** The row of a file; that of a link is the link's own. */
  public Row of(Path file, String name, String shown) throws IOException {
    if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      BasicFileAttributes basic =
          Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      return shape.withValues(
          new Value.Text(name),
          new Value.Text(shown),
          basic.isSymbolicLink()
              ? LINK
              : basic.isDirectory() ? DIRECTORY : basic.isRegularFile() ? FILE : OTHER,
          new Value.Size(basic.size()),
          time(basic.lastModifiedTime()),
          Value.NULL,
          Value.of(Files.getOwner(file, LinkOption.NOFOLLOW_LINKS).getName()));
    }
    Map<String, Object> unix =
        Files.readAttributes(
            file, "unix:mode,uid,size,lastModifiedTime", LinkOption.NOFOLLOW_LINKS);
    int mode = (Integer) requireNonNull(unix.get("mode"));
    return shape.withValues(
        new Value.Text(name),
        new Value.Text(shown),
        type(mode),
        new Value.Size((Long) requireNonNull(unix.get("size"))),
        time((FileTime) requireNonNull(unix.get("lastModifiedTime"))),
        modes.computeIfAbsent(mode, FileRows::letters),
        owner((Integer) requireNonNull(unix.get("uid")), file));
  }

  private Value time(FileTime time) {
    return new Value.Time(OffsetDateTime.ofInstant(Instant.ofEpochMilli(time.toMillis()), zone));
  }

  private Value owner(Integer id, Path file) throws IOException {
    Value name = owners.get(id);
    if (name == null) {
      name = Value.of(Files.getOwner(file, LinkOption.NOFOLLOW_LINKS).getName());
      owners.put(id, name);
    }
    return name;
  }

  private static Value type(int mode) {
    return switch (mode & TYPE_BITS) {
      case 0x8000 -> FILE;
      case 0x4000 -> DIRECTORY;
      case 0xa000 -> LINK;
      default -> OTHER;
    };
  }

  private static Value letters(int mode) {
    char[] letters = "rwxrwxrwx".toCharArray();
    for (int i = 0; i < letters.length; i++) {
      boolean set = (mode & (1 << (8 - i))) != 0;
      if (i % 3 == 2 && (mode & (1 << (11 - i / 3))) != 0) {
        letters[i] = (set ? "sst" : "SST").charAt(i / 3);
      } else if (!set) {
        letters[i] = '-';
      }
    }
    return Value.of(new String(letters));
  }
}

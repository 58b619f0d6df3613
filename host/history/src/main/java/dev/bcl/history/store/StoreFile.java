package dev.bcl.history.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.sqlite.SQLiteErrorCode;

/**
 * The store's files: private to the user, opened without harm to a newer BCL's, and set aside when
 * corrupt.
 */
record StoreFile(Path path) {
  private static final String SET_ASIDE = ".corrupt-";
  private static final int HEADER_BYTES = 64;
  private static final int USER_VERSION_OFFSET = 60;
  private static final int MOST_TRIES = 200;

  static boolean isCorruption(SQLException failure) {
    return is(failure, SQLiteErrorCode.SQLITE_CORRUPT)
        || is(failure, SQLiteErrorCode.SQLITE_NOTADB);
  }

  private static boolean is(SQLException failure, SQLiteErrorCode code) {
    return (failure.getErrorCode() & 0xff) == code.code;
  }

  Sql open(Schema schema) throws IOException, SQLException {
    create();
    schema.require(versionInHeader());
    Sql sql = new Sql("file:" + path.toUri().getRawPath());
    try {
      if (schema.version(sql) == 0) {
        sql.run("PRAGMA auto_vacuum = INCREMENTAL");
      }
      useLog(sql);
      // With a log, this loses nothing to a killed process, and only the last responses to a power
      // cut.
      sql.run("PRAGMA synchronous = NORMAL");
      sql.run("PRAGMA secure_delete = ON");
      schema.migrate(sql);
      return sql;
    } catch (SQLException unusable) {
      sql.close();
      throw unusable;
    }
  }

  /**
   * SQLite does not wait for the lock that this change needs, which matters when many processes
   * create the store at once.
   */
  private static void useLog(Sql sql) throws SQLException {
    for (int tries = 1; ; tries++) {
      try {
        sql.run("PRAGMA journal_mode = WAL");
        return;
      } catch (SQLException failed) {
        if (!is(failed, SQLiteErrorCode.SQLITE_BUSY) || tries == MOST_TRIES) {
          throw failed;
        }
        LockSupport.parkNanos(25_000_000);
      }
    }
  }

  /** SQLite gives its log the mode of the main file. */
  private void create() throws IOException {
    Path folder = requireNonNull(path.getParent());
    boolean posix = path.getFileSystem().supportedFileAttributeViews().contains("posix");
    if (Files.exists(path)) {
      return;
    }
    Files.createDirectories(folder);
    try {
      if (posix) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        Files.createFile(
            path,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      }
    } catch (FileAlreadyExistsException byAnotherProcess) {
      // That one made it private too.
    }
  }

  private int versionInHeader() throws IOException {
    if (!Files.exists(path)) {
      return 0;
    }
    try (InputStream in = new FileInputStream(path.toFile())) {
      byte[] header = in.readNBytes(HEADER_BYTES);
      return header.length == HEADER_BYTES
              && new String(header, UTF_8).startsWith("SQLite format 3")
          ? ByteBuffer.wrap(header).getInt(USER_VERSION_OFFSET)
          : 0;
    }
  }

  long logSize() {
    return new File(path + "-wal").length();
  }

  /** Renames the files, and gives the new name of the main one. */
  Path setAside() throws IOException {
    Path aside = Path.of(path + SET_ASIDE + System.currentTimeMillis());
    for (String ending : List.of("-wal", "-shm", "")) {
      if (Files.exists(Path.of(path + ending))) {
        Files.move(Path.of(path + ending), Path.of(aside + ending));
      }
    }
    return aside;
  }

  /** Deletes the files that were set aside, since they hold history too. */
  void deleteSetAside() throws IOException {
    try (DirectoryStream<Path> aside =
        Files.newDirectoryStream(
            requireNonNull(path.getParent()), path.getFileName() + SET_ASIDE + "*")) {
      for (Path file : aside) {
        Files.delete(file);
      }
    }
  }
}

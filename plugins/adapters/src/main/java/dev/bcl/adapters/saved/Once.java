package dev.bcl.adapters.saved;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.Context;
import dev.bcl.api.Folder;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** Remembers what the user has been told, so that nothing is said twice. */
public final class Once {
  private Once() {}

  /**
   * Whether this is the first time for a subject. Where nothing can be remembered, it always is. An
   * interrupted thread's words will not be shown, so they do not count.
   */
  public static boolean isFirst(String subject, Context context) {

    Path marks = context.folder(Folder.STATE).resolve("told");
    try {
      Files.createDirectories(marks);
    } catch (IOException readOnly) {
      return true;
    }
    Path mark = marks.resolve(UUID.nameUUIDFromBytes(subject.getBytes(UTF_8)).toString());
    if (Thread.currentThread().isInterrupted()) {
      return false;
    }
    try {
      Files.createFile(mark);
      return true;
    } catch (IOException failure) {
      return !(failure instanceof FileAlreadyExistsException);
    }
  }
}

package dev.bcl.git.formats;

import dev.bcl.api.value.Row;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pending change, with paths from the directory that git ran in.
 *
 * @param committed whether the last commit has a file at this very path
 * @param repository whether it is a submodule or another repository inside this one
 */
public record Change(
    String path,
    State staged,
    State unstaged,
    @Nullable String originalPath,
    boolean committed,
    boolean repository) {
  /** The row of INDEX LIST. */
  public Row row() {
    return Row.ofType("change")
        .put("path", path)
        .put("staged", staged.word())
        .put("unstaged", unstaged.word())
        .put("original_path", originalPath)
        .build();
  }

  /** Its path and, after a rename, the former one. */
  public Stream<String> paths() {
    return originalPath == null ? Stream.of(path) : Stream.of(path, originalPath);
  }

  /** Whether the index differs from the last commit here. */
  public boolean isStaged() {
    return staged != State.UNCHANGED;
  }

  /** Whether the file differs from the index. */
  public boolean isUnstaged() {
    return unstaged != State.UNCHANGED;
  }

  /** Whether git does not know the file. */
  public boolean isUntracked() {
    return unstaged == State.UNTRACKED;
  }

  /** Whether it waits for a conflict to be resolved. */
  public boolean isConflicted() {
    return unstaged == State.CONFLICTED;
  }
}

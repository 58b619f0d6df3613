package dev.bcl.git.formats;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What has happened to a file. */
public enum State {
  UNCHANGED,
  ADDED,
  MODIFIED,
  DELETED,
  RENAMED,
  UNTRACKED,
  CONFLICTED;

  static State of(char letter) {
    return switch (letter) {
      case '.' -> UNCHANGED;
      case 'A', 'C' -> ADDED;
      case 'D' -> DELETED;
      case 'R' -> RENAMED;
      case 'U' -> CONFLICTED;
      default -> MODIFIED;
    };
  }

  /** The word in rows; null for no change. */
  public @Nullable String word() {
    return this == UNCHANGED ? null : name().toLowerCase(Locale.ROOT);
  }
}

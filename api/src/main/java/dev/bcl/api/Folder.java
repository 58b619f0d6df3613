package dev.bcl.api;

/** BCL's own folders under the user's home. */
public enum Folder {
  /** What the user edits. */
  CONFIG,
  /** What the user installed. */
  DATA,
  /** What BCL remembers. */
  STATE,
  /** Only what can be rebuilt. */
  CACHE
}

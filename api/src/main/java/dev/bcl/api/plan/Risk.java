package dev.bcl.api.plan;

/** What a plan may do, from least to most. */
public enum Risk {
  /** Changes nothing, and may be cut short or run again. */
  READ,
  /** Changes something and loses nothing. */
  CHANGE,
  /** May lose something, so the host asks first. */
  DESTRUCTIVE
}

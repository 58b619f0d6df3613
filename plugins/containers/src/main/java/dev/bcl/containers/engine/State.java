package dev.bcl.containers.engine;

import java.util.Locale;

/** The states that all engines share. */
public enum State {
  /** Never started. */
  CREATED,
  RUNNING,
  /** Frozen, with its memory kept. */
  PAUSED,
  STOPPED;

  /** The word in rows. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it has processes, frozen or not. */
  public boolean isActive() {
    return this == RUNNING || this == PAUSED;
  }
}

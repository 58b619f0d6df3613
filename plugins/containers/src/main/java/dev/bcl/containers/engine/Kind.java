package dev.bcl.containers.engine;

import java.util.Locale;

/** What an engine keeps. Each constant is also the class that narrows commands to it. */
public enum Kind {
  CONTAINER,
  CHROOT,
  VM;

  /** The word in rows. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}

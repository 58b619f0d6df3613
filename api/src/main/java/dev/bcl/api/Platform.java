package dev.bcl.api;

/** The systems that a plan can be made for. */
public enum Platform {
  LINUX,
  MACOS,
  WINDOWS
}

package dev.bcl.packages.manager;

/** Something that a manager can do beyond listing what it has installed. */
public enum Ability {
  /** Searches by words. Without it, only an exact name is found. */
  SEARCH,
  /** Installs. */
  INSTALL,
  /** Installs a chosen version. */
  VERSIONS,
  /** Knows the latest versions. */
  OUTDATED,
  /** Upgrades. */
  UPGRADE,
  /** Removes. */
  REMOVE,
  /** Keeps a list of packages that must be refreshed. */
  REFRESH,
  /** Holds a package at its version, and releases it. */
  HOLD
}

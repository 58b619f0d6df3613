package dev.bcl.packages.manager;

/**
 * A package to install. Both parts have passed the manager's checks.
 *
 * @param version empty text for the latest
 */
public record Request(String name, String version) {
  /** The name, with the version after a manager's own separator if there is one. */
  public String joinedBy(String separator) {
    return version.isEmpty() ? name : name + separator + version;
  }
}

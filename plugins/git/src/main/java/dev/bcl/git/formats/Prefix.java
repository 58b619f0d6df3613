package dev.bcl.git.formats;

import dev.bcl.git.command.Git;

/**
 * Where git runs within its work tree. Machine formats count paths from the top, while rows count
 * them from here, so that any command can take them.
 *
 * @param folders empty at the top, and otherwise ends in a slash
 */
public record Prefix(String folders) {
  /** The place that a repository is asked from. */
  public static Prefix of(Git git) {
    return new Prefix(git.read("rev-parse", "--show-prefix"));
  }

  /** A path from the top as a path from here. */
  public String relativize(String path) {
    String shared = folders;
    StringBuilder up = new StringBuilder();
    while (!path.startsWith(shared)) {
      shared = shared.substring(0, shared.lastIndexOf('/', shared.length() - 2) + 1);
      up.append("../");
    }
    String relative = up + path.substring(shared.length());
    return relative.isEmpty() ? "." : relative;
  }
}

package dev.bcl.git.state;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.bcl.git.command.Git;
import dev.bcl.git.formats.Change;
import dev.bcl.git.formats.Fields;
import dev.bcl.git.formats.Prefix;
import dev.bcl.git.formats.StatusFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Questions about what is not committed yet. Paths count from the directory that git runs in. */
public final class Pending {
  /** The code of the error for a verb that conflicts hold up. */
  public static final String UNRESOLVED = "git.unresolved";

  private Pending() {}

  /** Every pending change of the repository. */
  public static List<Change> in(Git git) {
    return StatusFormat.changes(git.read(StatusFormat.changesQuery(git)), Prefix.of(git));
  }

  /** The files with unresolved conflicts. */
  public static List<String> conflicts(Git git) {
    return git
        .ask("ls-files", "-z", "--unmerged", "--", ":/")
        .map(Fields::split)
        .orElse(List.of())
        .stream()
        .map(entry -> entry.substring(entry.indexOf('\t') + 1))
        .distinct()
        .toList();
  }

  /** The files that {@code git diff} names for some revisions, with a rename as two. */
  public static List<String> differing(Git git, String... revisions) {
    Prefix prefix = Prefix.of(git);
    return Fields.split(
            git.read(
                git.query("diff", "-z", "--name-only", "--no-renames", "--no-relative")
                    .args(revisions)
                    .args("--")))
        .stream()
        .map(prefix::relativize)
        .toList();
  }

  /** Whether a file that git does not track, ignored or not, lies where one of these would go. */
  public static boolean obstructs(Git git, List<String> newFiles) {
    for (String name : newFiles) {
      Path file = git.directory().resolve(name);
      if (Files.exists(file, NOFOLLOW_LINKS)) {
        return true;
      }
      Path above = file.getParent();
      while (above != null && !Files.exists(above, NOFOLLOW_LINKS)) {
        above = above.getParent();
      }
      if (above != null
          && !above.equals(git.directory())
          && !Files.isDirectory(above, NOFOLLOW_LINKS)) {
        return true;
      }
    }
    return false;
  }

  /** The changes that stand in the way of checking out a commit over another. */
  public static List<Change> inTheWay(Git git, String... revisions) {
    Set<String> incoming = Set.copyOf(differing(git, revisions));
    return in(git).stream().filter(change -> change.paths().anyMatch(incoming::contains)).toList();
  }
}

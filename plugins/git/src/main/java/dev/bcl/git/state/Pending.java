package dev.bcl.git.state;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.bcl.api.text.TerminalText;
import dev.bcl.git.command.Git;
import dev.bcl.git.formats.Change;
import dev.bcl.git.formats.Fields;
import dev.bcl.git.formats.Prefix;
import dev.bcl.git.formats.StatusFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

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

  /**
   * A warning for each ignored file that bringing in a commit would overwrite. Git refuses for
   * other files that it does not track, but takes these for expendable.
   */
  public static List<String> overwrittenBy(Git git, String revision) {
    Optional<String> incoming = Refs.commit(git, revision);
    if (incoming.isEmpty()
        || !Refs.hasCommits(git)
        || Refs.isBare(git)
        || !Commits.related(git, "HEAD", incoming.get())) {
      return List.of();
    }
    List<String> present =
        differing(git, "--diff-filter=A", "HEAD..." + incoming.get()).stream()
            .filter(name -> Files.exists(git.directory().resolve(name), NOFOLLOW_LINKS))
            .toList();
    return ignored(git, present).stream()
        .map(name -> "the ignored file " + TerminalText.oneLine(name) + " is overwritten")
        .toList();
  }

  /** Those of some paths that are ignored and not tracked. */
  public static List<String> ignored(Git git, List<String> paths) {
    // With ./ in front, a colon at the start is no pathspec magic.
    String named =
        paths.stream()
            .map(path -> (path.startsWith(":") ? "./" : "") + path + "\0")
            .collect(Collectors.joining());
    return Fields.split(
            git.result(git.query("check-ignore", "-z", "--stdin").input(named)).stdout())
        .stream()
        .map(path -> path.replaceFirst("^\\./", ""))
        .toList();
  }

  /** The changes that stand in the way of checking out a commit over another. */
  public static List<Change> inTheWay(Git git, String... revisions) {
    Set<String> incoming = Set.copyOf(differing(git, revisions));
    return in(git).stream().filter(change -> change.paths().anyMatch(incoming::contains)).toList();
  }
}

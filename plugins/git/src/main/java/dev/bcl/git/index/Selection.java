package dev.bcl.git.index;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.bcl.api.BclException;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Operands;
import dev.bcl.git.formats.Change;
import dev.bcl.git.state.Pending;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The pending changes that the instances of INDEX name. They are picked from the whole status,
 * because git sees a rename only when it is asked about both paths.
 */
final class Selection {
  static final Parameter<Boolean> ALL =
      Parameter.flag("all", "Take every change in the repository, new files too.");

  private final Call call;
  private final Path here;
  private final Set<Path> named = new HashSet<>();

  Selection(Call call) throws IOException {
    this.call = call;
    here = call.directory().toRealPath();
    for (Argument instance : call.instances()) {
      named.add(locate(Operands.path(instance, call)));
    }
  }

  /** For a verb that changes things, and so never takes "no files" for "all files". */
  static Selection required(Call call, String verb) throws IOException {
    if (call.instances().isEmpty() != call.get(ALL)) {
      throw BclException.usage("INDEX " + verb + " takes either files or --all");
    }
    return new Selection(call);
  }

  /** The changes at or under the instances, with both sides of a rename; all if there are none. */
  List<Change> of(List<Change> pending) {
    if (named.isEmpty()) {
      return pending;
    }
    Set<String> paths =
        pending.stream()
            .filter(change -> change.paths().anyMatch(this::covers))
            .flatMap(Change::paths)
            .collect(Collectors.toSet());
    return pending.stream().filter(change -> paths.contains(change.path())).toList();
  }

  /** As {@link #of}, but an instance that names nothing at all is an error. */
  List<Change> changes() throws IOException {
    List<Change> changes = of(Pending.in(Git.here(call)));
    Set<Path> changed =
        changes.stream()
            .flatMap(Change::paths)
            .flatMap(this::withParents)
            .collect(Collectors.toSet());
    for (Argument instance : call.instances()) {
      Path path = locate(Operands.path(instance, call));
      if (!changed.contains(path) && !Files.exists(path, NOFOLLOW_LINKS)) {
        throw BclException.failure("no file or pending change \"" + instance.text() + "\"")
            .at(instance.text())
            .help("INDEX LIST shows the changes.");
      }
    }
    return changes;
  }

  /** The instances as paths, with the other side of each rename among the changes. */
  List<String> paths(List<Change> changes) {
    return Stream.concat(
            call.instances().stream().map(instance -> Operands.path(instance, call)),
            changes.stream()
                .flatMap(Change::paths)
                .filter(path -> !named.isEmpty() && !covers(path)))
        .distinct()
        .toList();
  }

  private boolean covers(String path) {
    return withParents(path).anyMatch(named::contains);
  }

  private Stream<Path> withParents(String path) {
    return Stream.iterate(here.resolve(path).normalize(), Objects::nonNull, Path::getParent);
  }

  private Path locate(String text) throws IOException {
    Path path = here.resolve(text).normalize();
    if (path.equals(call.directory())) {
      return here;
    }
    Path parent = path.getParent();
    return !path.startsWith(here) && parent != null && Files.isDirectory(parent)
        ? parent.toRealPath().resolve(parent.relativize(path))
        : path;
  }
}

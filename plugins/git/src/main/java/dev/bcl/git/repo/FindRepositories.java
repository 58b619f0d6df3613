package dev.bcl.git.repo;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Execution;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.state.GitDirectory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** {@code REPO FIND}: the repositories under a folder. It starts no program. */
@Component
@VerbOf(noun = "REPO", name = "FIND")
public final class FindRepositories implements Verb {
  private static final Parameter<Long> DEPTH =
      Parameter.option("depth", ParameterType.COUNT, "Look at most this many folders down.");

  @Override
  public Signature signature() {
    return Signature.describing("Find the repositories under a folder.")
        .details(
            "Fields: name path branch bare. Submodules and linked work trees count. Symbolic links are not followed.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.LEADING_INSTANCES)
        .with(DEPTH)
        .example("~/src REPO FIND --depth 2", "List your checkouts.");
  }

  @Override
  public Plan plan(Call call) {
    List<Path> roots =
        call.instances().isEmpty()
            ? List.of(call.directory())
            : call.instances().stream()
                .map(instance -> Repositories.of(instance, call).directory())
                .toList();
    long depth = call.find(DEPTH).orElse(Long.MAX_VALUE);
    return Plan.reading(
        Action.yielding("look for repositories", execution -> new Walk(roots, depth, execution)));
  }

  private record Place(Path folder, long levelsLeft) {}

  private static final class Walk implements Values {
    private final Deque<Place> ahead = new ArrayDeque<>();
    private final Execution execution;

    Walk(List<Path> roots, long depth, Execution execution) {
      roots.forEach(root -> ahead.add(new Place(root, depth)));
      this.execution = execution;
    }

    @Override
    public @Nullable Value next() {
      while (!ahead.isEmpty()) {
        execution.checkCancelled();
        Place place = ahead.pop();
        Optional<GitDirectory> found = GitDirectory.at(place.folder());
        if (place.levelsLeft() > 0 && found.filter(GitDirectory::isBare).isEmpty()) {
          descend(place);
        }
        if (found.isPresent()) {
          return Row.ofType("repo")
              .put("name", place.folder().getFileName())
              .put("path", place.folder())
              .put("branch", found.get().branch())
              .put("bare", found.get().isBare())
              .build();
        }
      }
      return null;
    }

    private void descend(Place place) {
      try (Stream<Path> entries = Files.list(place.folder())) {
        entries
            .filter(entry -> !entry.endsWith(".git") && Files.isDirectory(entry, NOFOLLOW_LINKS))
            .sorted(Comparator.reverseOrder())
            .forEachOrdered(folder -> ahead.push(new Place(folder, place.levelsLeft() - 1)));
      } catch (UncheckedIOException unreadable) {
        execution.warn("cannot read " + place.folder() + ": " + unreadable.getMessage());
      } catch (IOException unreadable) {
        execution.warn("cannot read " + place.folder() + ": " + BclException.reason(unreadable));
      }
    }
  }
}

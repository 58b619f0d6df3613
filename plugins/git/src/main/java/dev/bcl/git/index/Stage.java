package dev.bcl.git.index;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.bcl.api.plan.Effect;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.value.Row;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Steps;
import dev.bcl.git.formats.Change;
import dev.bcl.git.formats.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** {@code INDEX ADD}: {@code git add}. */
@Component
@VerbOf(noun = "INDEX", name = "ADD")
public final class Stage implements Verb {
  private static final Parameter<Boolean> FORCE =
      Parameter.flag("force", "Add files that are ignored, too.");

  @Override
  public Signature signature() {
    return Signature.describing("Stage changes for the next commit, or mark conflicts as resolved.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.LEADING_INSTANCES)
        .with(Selection.ALL, FORCE)
        .example("INDEX ADD --all", "Stage everything.")
        .example("INDEX LIST | WHERE path ~ '\\.java$' | INDEX ADD", "Stage the Java files.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    Selection selection = Selection.required(call, "ADD");
    List<Change> changes = selection.changes();
    NativeCommand add =
        Git.here(call)
            .command("add")
            .argsIf(call.get(FORCE), "--force")
            .describedAs("stage the changes");
    if (call.get(Selection.ALL)) {
      return Plan.changing(
          add.args("--all")
              .effects(
                  changes.stream()
                      .filter(Change::isUnstaged)
                      .map(
                          change ->
                              Effect.of(Row.ofType("change").put("path", change.path()).build()))
                      .toList()));
    }
    // Git refuses a path that is neither a file nor in the index, as after a staged deletion.
    Set<String> unstaged =
        changes.stream()
            .filter(Change::isUnstaged)
            .flatMap(
                change ->
                    change.unstaged() == State.RENAMED ? change.paths() : Stream.of(change.path()))
            .collect(Collectors.toSet());
    Set<String> paths = new LinkedHashSet<>();
    for (String path : selection.paths(changes)) {
      if (unstaged.contains(path) || Files.exists(call.directory().resolve(path), NOFOLLOW_LINKS)) {
        paths.add(path);
      } else {
        Path gone = call.path(path).normalize();
        unstaged.stream()
            .filter(inside -> call.path(inside).normalize().startsWith(gone))
            .sorted()
            .forEach(paths::add);
      }
    }
    return paths.isEmpty()
        ? Steps.nothing(call, "that is staged already")
        : Plan.of(Risk.CHANGE, Steps.overPaths(add, List.copyOf(paths), call));
  }
}

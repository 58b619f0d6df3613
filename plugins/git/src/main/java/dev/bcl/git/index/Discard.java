package dev.bcl.git.index;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.text.TerminalText;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Steps;
import dev.bcl.git.formats.Change;
import dev.bcl.git.formats.State;
import dev.bcl.git.state.Pending;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** {@code INDEX DISCARD}: puts files back as the last commit has them. */
@Component
@VerbOf(noun = "INDEX", name = "DISCARD")
public final class Discard implements Verb {
  private static final Parameter<Boolean> UNSTAGED =
      Parameter.flag("unstaged", "Keep what is staged.");

  @Override
  public Signature signature() {
    return Signature.describing("Throw changes away, staged or not, and delete new files.")
        .details(
            "Ignored files, submodules and other repositories inside this one are left alone. INDEX STASH sets changes aside instead.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.LEADING_INSTANCES)
        .with(Selection.ALL, UNSTAGED)
        .example("notes.txt INDEX DISCARD", "Put a file back as it was last committed.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    boolean keepStaged = call.get(UNSTAGED);
    Set<String> reset = new LinkedHashSet<>();
    Set<String> deleted = new LinkedHashSet<>();
    Set<String> restored = new LinkedHashSet<>();
    Map<String, String> losses = new LinkedHashMap<>();
    for (Change change : Selection.required(call, "DISCARD").changes()) {
      if (change.repository()) {
        call.warn(change.path() + " is a repository of its own, and is left alone");
      } else if (!keepStaged || (change.isUnstaged() && !change.isConflicted())) {
        boolean onlyIntended =
            change.unstaged() == State.ADDED || change.unstaged() == State.RENAMED;
        boolean stays = keepStaged ? !change.isUntracked() && !onlyIntended : change.committed();
        (stays ? restored : deleted).add(change.path());
        if (change.originalPath() != null && (!keepStaged || onlyIntended)) {
          restored.add(change.originalPath());
        }
        if (onlyIntended || (!keepStaged && change.isStaged())) {
          change.paths().forEach(reset::add);
        }
        String name = TerminalText.oneLine(change.path());
        losses.putIfAbsent(
            change.path(),
            stays
                ? "your changes to " + name + " are lost"
                : "the new file " + name + " is deleted");
      }
    }
    if (losses.isEmpty()) {
      return Steps.nothing(call, "nothing to discard");
    }
    deleted.removeAll(restored);
    List<String> stakes = new ArrayList<>(losses.values());
    restored.forEach(path -> inThePlaceOf(path, call).ifPresent(stakes::add));
    Git git = Git.here(call);
    List<NativeCommand> steps = new ArrayList<>();
    Steps.overPaths(
            git.command("reset", "--quiet").describedAs("unstage the changes"),
            List.copyOf(reset),
            call)
        .forEach(step -> steps.add(step.effects(List.of())));
    steps.addAll(
        Steps.overPaths(
            git.command("clean", "--force", "-x").describedAs("delete the new files"),
            List.copyOf(deleted),
            call));
    steps.addAll(
        Steps.overPaths(
            git.command("restore", "--worktree").describedAs("put the files back"),
            List.copyOf(restored),
            call));
    return Plan.of(Risk.DESTRUCTIVE, steps).risking(stakes);
  }

  /** To put a file back, git removes a folder at its path, or a file where its folder was. */
  private static Optional<String> inThePlaceOf(String path, Call call) {
    Path file = call.directory().resolve(path);
    String name = TerminalText.oneLine(path);
    if (Files.isDirectory(file, NOFOLLOW_LINKS)) {
      return Optional.of(
          "the folder that is now at " + name + " is deleted, with all that it holds");
    }
    return !Files.exists(file, NOFOLLOW_LINKS) && Pending.obstructs(Git.here(call), List.of(path))
        ? Optional.of("the file that is now where the folder of " + name + " was is deleted")
        : Optional.empty();
  }
}

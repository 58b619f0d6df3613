package dev.bcl.git.assist;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.GlobalOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/**
 * Completes {@code git …} as typed. It always answers where another completer would look at the
 * work tree, since theirs run the filters and the monitor that the folder's settings name.
 */
@Component
@CompleterOf(name = "git.native", programs = "git")
public final class GitCompleter implements Completer {
  private static final Set<String> LEFT_TO_OTHERS =
      Set.of("bisect", "config", "help", "maintenance", "notes", "remote", "submodule", "worktree");
  private static final List<String> STASH_ACTIONS =
      List.of("apply", "branch", "clear", "drop", "list", "pop", "push", "show");

  @Override
  public List<Candidate> complete(Completion request) {
    List<String> words = request.words();
    int at = GlobalOptions.subcommandIndex(words);
    List<String> arguments = words.stream().skip(at + 1L).toList();
    boolean onlyPaths = arguments.contains("--");
    if (at > words.size()
        || (at < words.size() && LEFT_TO_OTHERS.contains(words.get(at)))
        || (request.prefix().startsWith("--") && !onlyPaths)) {
      return List.of();
    }
    Path folder = GlobalOptions.directory(words, request.directory());
    Stream<Candidate> known =
        at == words.size()
            ? subcommands(request)
            : Glance.candidates(
                request,
                folder,
                git ->
                    onlyPaths
                        ? ChangeCompleter.changes(git)
                        : operands(git, unaliased(git, words.get(at)), arguments, request.prefix()))
                .stream();
    List<Candidate> fitting =
        known.filter(word -> word.text().startsWith(request.prefix())).toList();
    if (fitting.isEmpty() && at < words.size()) {
      fitting = files(request, folder);
    }
    return fitting.isEmpty() ? List.of(new Candidate(request.prefix(), "", false)) : fitting;
  }

  private static Stream<Candidate> subcommands(Completion request) {
    return Git.here(request)
        .ask("--list-cmds=list-mainporcelain,others,nohelpers,alias,list-complete")
        .orElse("")
        .lines()
        .sorted()
        .map(Candidate::of);
  }

  private static String unaliased(Git git, String subcommand) {
    return git.config("alias." + subcommand).map(text -> text.split(" ", 2)[0]).orElse(subcommand);
  }

  private static Stream<Candidate> operands(
      Git git, String subcommand, List<String> before, String prefix) {
    boolean first = before.stream().allMatch(word -> word.startsWith("-"));
    return switch (subcommand) {
      case "add", "clean", "commit", "restore", "stage" -> ChangeCompleter.changes(git);
      case "branch", "merge", "rebase" -> BranchCompleter.branches(git);
      case "switch" -> BranchCompleter.switchable(git);
      case "checkout" ->
          Stream.of(
                  BranchCompleter.switchable(git),
                  CommitCompleter.revisions(git, prefix),
                  ChangeCompleter.changes(git))
              .flatMap(candidates -> candidates);
      case "diff", "reset" ->
          Stream.concat(ChangeCompleter.changes(git), CommitCompleter.revisions(git, prefix));
      case "fetch", "pull", "push" ->
          first ? RemoteCompleter.remotes(git) : BranchCompleter.switchable(git);
      case "tag" -> first ? Glance.refs(git, "refs/tags") : CommitCompleter.revisions(git, prefix);
      case "stash" ->
          first
              ? STASH_ACTIONS.stream().map(Candidate::of)
              : before.contains("push")
                  ? ChangeCompleter.changes(git)
                  : StashCompleter.stashes(git);
      case "am", "apply", "blame", "clone", "grep", "init", "ls-files", "mv", "rm", "status" ->
          Stream.empty();
      default -> CommitCompleter.revisions(git, prefix);
    };
  }

  private static List<Candidate> files(Completion request, Path base) {
    String folder = request.prefix().substring(0, request.prefix().lastIndexOf('/') + 1);
    String start = request.prefix().substring(folder.length());
    Path parent =
        folder.startsWith("~/")
            ? request.home().resolve(folder.substring(2))
            : base.resolve(folder);
    try (Stream<Path> entries = Files.list(parent)) {
      return entries
          .map(entry -> parent.relativize(entry).toString())
          .filter(name -> name.startsWith(start) && !(start.isEmpty() && name.startsWith(".")))
          .sorted()
          .map(
              name ->
                  Files.isDirectory(parent.resolve(name))
                      ? new Candidate(folder + name + "/", "", false)
                      : Candidate.of(folder + name))
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }
}

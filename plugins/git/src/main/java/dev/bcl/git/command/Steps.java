package dev.bcl.git.command;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Batches;
import dev.bcl.api.plan.Effect;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.text.TerminalText;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;

/** The shapes of plan that many verbs share. */
public final class Steps {
  private static final int MOST_NAMED = 10;
  private static final int NOT_UTF_8 = 0xfffd;

  private Steps() {}

  /** A step that says what it does and, when piped, gives this row with its outcome. */
  public static NativeCommand changing(NativeCommand command, String description, Row.Builder row) {
    return command.describedAs(description).effects(List.of(Effect.of(row.build())));
  }

  /** The command over the paths, as few times as the length of a command line allows. */
  public static List<NativeCommand> overPaths(
      NativeCommand command, List<String> paths, Context context) {
    paths.stream()
        .filter(
            path ->
                path.indexOf(NOT_UTF_8) >= 0 && !Files.exists(context.path(path), NOFOLLOW_LINKS))
        .findFirst()
        .ifPresent(
            path -> {
              throw BclException.failure(
                      "the name of "
                          + TerminalText.oneLine(path)
                          + " is not UTF-8, so it cannot be passed to git")
                  .help(
                      "INDEX ADD --all and INDEX STASH --all take it; otherwise give git its folder.");
            });
    return Batches.of(paths, Operands::pathspec, context.platform()).stream()
        .map(
            batch ->
                command
                    .args("--")
                    .args(batch.stream().map(Operands::pathspec).toList())
                    .effects(
                        batch.stream()
                            .map(path -> Effect.of(Row.ofType("change").put("path", path).build()))
                            .toList()))
        .toList();
  }

  /** A plan with nothing to do or show, which tells a person why. */
  public static Plan nothing(Call call, String reason) {
    if (call.wantsValues()) {
      return Plan.reading(Action.yielding(reason, execution -> Values.from(List.of())));
    }
    return Plan.reading(Action.doing(reason, execution -> execution.note(reason)));
  }

  /** Whether the verb is about one thing that was named, and so gives a record and not a list. */
  public static boolean isAboutOne(Call call) {
    return call.instances().size() <= 1 && !isListed(call);
  }

  /** Whether the instances came as a list, whose length and order the user did not write out. */
  public static boolean isListed(Call call) {
    return call.input().isPiped()
        || call.instances().stream().anyMatch(instance -> instance.row().isPresent());
  }

  /** The first few names, for one line of a message. */
  public static String naming(List<String> names) {
    String first =
        names.stream()
            .limit(MOST_NAMED)
            .map(TerminalText::oneLine)
            .collect(Collectors.joining(", "));
    return names.size() > MOST_NAMED
        ? first + " and " + (names.size() - MOST_NAMED) + " more"
        : first;
  }
}

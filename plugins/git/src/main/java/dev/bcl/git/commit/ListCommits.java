package dev.bcl.git.commit;

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Operands;
import dev.bcl.git.command.Steps;
import dev.bcl.git.formats.CommitFormat;
import dev.bcl.git.state.Refs;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** {@code COMMIT LIST}: {@code git log}. */
@Component
@VerbOf(noun = "COMMIT", name = "LIST")
public final class ListCommits implements Verb {
  private static final Parameter<Long> LIMIT =
      Parameter.option("limit", ParameterType.COUNT, "List at most this many.");
  private static final Parameter<Instant> SINCE =
      Parameter.option(
          "since",
          ParameterType.TIME,
          "Only those committed after a date, or within a time such as 2w.");
  private static final Parameter<Instant> UNTIL =
      Parameter.option(
          "until",
          ParameterType.TIME,
          "Only those committed before a date, or longer ago than a time.");
  private static final Parameter<String> AUTHOR =
      Parameter.option(
          "author",
          ParameterType.TEXT,
          "Only those whose author's name or address has this text, in any letter case.");
  private static final Parameter<String> MESSAGE =
      Parameter.option(
          "message",
          ParameterType.TEXT,
          "Only those whose message has this text, in any letter case.");
  private static final Parameter<Argument> PATH =
      Parameter.option("path", ParameterType.PATH, "Only those that change this file or folder.")
          .repeated();
  private static final Parameter<Boolean> ALL =
      Parameter.flag("all", "List the commits of every branch and tag.");

  /** Git reads a smaller number of seconds as some other part of a date. */
  private static final long EARLIEST_SECOND = 100_000_000;

  @Override
  public Signature signature() {
    return Signature.describing("List commits, the newest first.")
        .details("Fields: hash author email date subject body parents.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.LEADING_INSTANCES)
        .with(LIMIT, SINCE, UNTIL, AUTHOR, MESSAGE, PATH, ALL)
        .example("main..topic COMMIT LIST", "List what topic has and main lacks.")
        .example(
            "COMMIT LIST --since 1y | GROUP author | SORT count --descending",
            "Rank the year's authors.");
  }

  @Override
  public Plan plan(Call call) {
    Git git = Git.here(call);
    if (call.has(PATH) && call.all(PATH).isEmpty()) {
      return Steps.nothing(call, "no file matches");
    }
    if (call.instances().isEmpty() && !call.get(ALL) && !Refs.hasCommits(git)) {
      return Steps.nothing(call, "no commits yet");
    }
    List<String> filters =
        Stream.of(
                call.find(LIMIT).map(limit -> "--max-count=" + Math.min(limit, Integer.MAX_VALUE)),
                call.find(SINCE)
                    .filter(time -> time.getEpochSecond() > EARLIEST_SECOND)
                    .map(time -> "--since=" + date(time)),
                call.find(UNTIL).map(time -> "--until=" + date(time)),
                call.find(AUTHOR).map(text -> "--author=" + text),
                call.find(MESSAGE).map(text -> "--grep=" + text))
            .flatMap(Optional::stream)
            .toList();
    NativeCommand log =
        call.wantsValues()
            ? CommitFormat.log(git).argsIf(call.has(PATH), "--no-follow")
            : git.command("log");
    return Plan.reading(
        log.args(filters)
            .argsIf(
                call.has(AUTHOR) || call.has(MESSAGE), "--fixed-strings", "--regexp-ignore-case")
            .argsIf(call.get(ALL), "--exclude=refs/stash", "--exclude=refs/notes/*", "--all")
            .args(Operands.refs(call))
            .args("--")
            .args(Operands.pathspecs(call.all(PATH), call))
            .describedAs("list the commits"));
  }

  private static String date(Instant time) {
    return "@" + Math.max(time.getEpochSecond(), EARLIEST_SECOND) + " +0000";
  }
}

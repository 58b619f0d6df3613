package dev.bcl.files.listing;

import dev.bcl.api.Platform;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.files.commands.Cmdlet;
import dev.bcl.files.commands.Commands;
import dev.bcl.files.commands.Target;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** {@code FIND}: {@code find} for a person, and rows for a verb. */
@Component
@VerbOf(noun = "FILES", name = "FIND")
public final class Find implements Verb {
  private static final Parameter<String> NAME =
      Parameter.argument("name", ParameterType.TEXT, "The name to look for, with * ? and [a-z].")
          .orElse("*");
  private static final Parameter<String> TYPE =
      Parameter.option(
          "type", ParameterType.choice("file", "directory", "link"), "Only this type.");
  private static final Parameter<Long> DEPTH =
      Parameter.option(
          "depth",
          ParameterType.COUNT.map(
              "count above 0", depth -> Optional.of(depth).filter(given -> given > 0)),
          "Go at most so many folders deep.");
  private static final Parameter<Instant> SINCE =
      Parameter.option("since", ParameterType.TIME, "Only what changed since then, such as 2d.");
  private static final Parameter<Boolean> IGNORE_CASE =
      Parameter.flag("ignore-case", "Match the name in any letter case.").alias("i");

  @Override
  public Signature signature() {
    return Signature.describing("Find files by name, at any depth, hidden ones too.")
        .details("Piped, it gives the rows of LIST.")
        .instances(Signature.Instances.OPTIONAL)
        .with(NAME, TYPE, DEPTH, SINCE, IGNORE_CASE)
        .example("FIND *.log --since 2d", "The logs that changed lately.")
        .example(
            ". FIND --type directory --depth 2 | COUNT",
            "How many folders the top two levels have.");
  }

  @Override
  public Plan plan(Call call) {
    List<Target> roots = Target.all(call);
    if (!call.wantsValues()) {
      return Plan.of(
              Risk.READ,
              Commands.batched(
                  call,
                  roots,
                  batch ->
                      call.platform() == Platform.WINDOWS
                          ? cmdlet(call, batch)
                          : find(call, batch)))
          .keepingGoing();
    }
    NamePattern name = new NamePattern(call.get(NAME), call.get(IGNORE_CASE));
    Optional<String> type = call.find(TYPE);
    Instant since = call.find(SINCE).orElse(Instant.MIN);
    Walk.Reach reach = new Walk.Reach(call.find(DEPTH).orElse(Long.MAX_VALUE), true, false);
    return Plan.reading(
        Action.yielding(
            "search the folders",
            execution ->
                new Walk(roots, reach, execution)
                    .filter(
                        value ->
                            value instanceof Row row
                                && name.matches(row.text("name"))
                                && type.map(row.text("type")::equals).orElse(true)
                                && row.get("modified") instanceof Value.Time modified
                                && !modified.instant().isBefore(since))));
  }

  private static long minutes(Instant since) {
    return Math.max(1, (Duration.between(since, Instant.now()).toSeconds() + 30) / 60);
  }

  private static NativeCommand find(Call call, List<Target> roots) {
    NativeCommand find =
        NativeCommand.of("find", "-H")
            .args(
                roots.stream()
                    .map(
                        root ->
                            root.word().matches("(?s)[-!(),].*") ? "./" + root.word() : root.word())
                    .toList())
            .args("-mindepth", "1");
    find =
        find.args(
            call.find(DEPTH)
                .map(depth -> List.of("-maxdepth", depth.toString()))
                .orElse(List.of()));
    return find.argsIf(call.has(NAME), call.get(IGNORE_CASE) ? "-iname" : "-name", call.get(NAME))
        .args(call.find(TYPE).map(type -> List.of("-type", type.substring(0, 1))).orElse(List.of()))
        .args(
            call.find(SINCE)
                .map(since -> List.of("-mmin", "-" + minutes(since)))
                .orElse(List.of()));
  }

  private static NativeCommand cmdlet(Call call, List<Target> roots) {
    String type = call.find(TYPE).orElse("");
    return Cmdlet.named("Get-ChildItem")
        .on(roots)
        .then("-Recurse", "-Force")
        .with("-Filter", call.get(NAME))
        .when(call.has(DEPTH), "-Depth", Long.toString(call.find(DEPTH).orElse(1L) - 1))
        .when(type.equals("file"), "-File")
        .when(type.equals("directory"), "-Directory")
        .when(type.equals("link"), "-Attributes", "ReparsePoint")
        .when(
            call.has(SINCE),
            "|",
            "Where-Object",
            "LastWriteTime",
            "-ge",
            "(Get-Date).AddMinutes(-" + call.find(SINCE).map(Find::minutes).orElse(0L) + ")")
        .then("|", "ForEach-Object", "FullName")
        .command();
  }
}

package dev.bcl.containers.recipes;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.containers.query.Names;
import dev.bcl.containers.query.Queries;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** A port that was to be published is held by something else. */
@Component
@RecipeFor(programs = {"podman", "docker"})
public final class PortTaken implements Recipe {
  private static final Pattern TAKEN =
      Pattern.compile(
          ":([0-9]{1,5})(?: failed: port is already allocated|: bind: address already in use|:[0-9.]+:[0-9]+/(?:tcp|udp): address already in use|/(?:tcp|udp): address already in use)"
              + "|bind port ([0-9]{1,5}) \\(Address already in use");

  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    Matcher taken = TAKEN.matcher(attempt.stderr());
    // Statuses below 125 from "run" are those of the program inside, whose own ports are another
    // matter.
    return EngineLine.failed(attempt, "run", "start", "restart")
        .filter(line -> !line.action().equals("run") || attempt.exitCode() >= 125)
        .filter(line -> taken.find())
        .map(
            line -> {
              int port =
                  Integer.parseInt(Objects.requireNonNullElse(taken.group(1), taken.group(2)));
              Problem problem =
                  Problem.of("containers.port-taken", "port " + port + " is taken")
                      .field("port", port)
                      .link("man:" + line.engine() + "-run(1)")
                      .because(
                          "Only one program or container can listen on a port of this machine.")
                      .remedy(
                          Remedy.manual(
                              "create the container with another port before the colon of --publish, or end what listens",
                              NativeCommand.of(
                                  "ss",
                                  "--listening",
                                  "--processes",
                                  "--numeric",
                                  "--tcp",
                                  "--udp",
                                  "sport",
                                  "=",
                                  ":" + port)));
              boolean leftItsNameBehind =
                  line.action().equals("run")
                      && line.option("--name").isPresent()
                      && !line.arguments().contains("--rm");
              return leftItsNameBehind
                  ? problem
                  : problem.studiedBy(known -> withHolder(known, line, port, context));
            });
  }

  private static Problem withHolder(Problem problem, EngineLine line, int port, Context context) {
    String published;
    try {
      published =
          Queries.text(
              line.sibling("ps", "--format", "{{.Names}} {{.Ports}}").elevated(false), context);
    } catch (BclException unknown) {
      return problem;
    }
    return published
        .lines()
        .filter(row -> row.contains(":" + port + "->"))
        .map(row -> row.split(" ", 2)[0])
        .filter(Names::isContainer)
        .findFirst()
        .map(
            holder ->
                problem
                    .field("container", holder)
                    .remedy(
                        Remedy.risky(
                            "stop " + holder + ", which has the port, and try again",
                            List.of("stops the container " + holder),
                            line.sibling("stop", holder).streams(NativeCommand.Streams.QUIET),
                            line.original())))
        .orElse(problem);
  }
}

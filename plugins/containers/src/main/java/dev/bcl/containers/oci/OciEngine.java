package dev.bcl.containers.oci;

import dev.bcl.api.BclException;
import dev.bcl.api.CommandResult;
import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.containers.engine.Blueprint;
import dev.bcl.containers.engine.Container;
import dev.bcl.containers.engine.Engine;
import dev.bcl.containers.engine.Image;
import dev.bcl.containers.engine.ImageStore;
import dev.bcl.containers.engine.Invocation;
import dev.bcl.containers.engine.Kind;
import dev.bcl.containers.engine.LogRange;
import dev.bcl.containers.engine.State;
import dev.bcl.containers.planning.Plans;
import dev.bcl.containers.query.Names;
import dev.bcl.containers.query.Queries;
import dev.bcl.containers.query.Wanted;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What podman and docker share, which is their command line. They differ in what they print. */
abstract class OciEngine implements Engine {
  private static final int TAR_TYPE_OFFSET = 156;

  /** The rows of {@code ps}. */
  @Override
  public abstract List<Container> containers(Context context);

  abstract List<Image> listImages(Context context);

  /** The options of {@code save} that keep several images apart. */
  abstract List<String> severalImages();

  /** What {@code rmi --force} does to containers, in words. */
  abstract String forcedImageDeletion();

  NativeCommand command(String... arguments) {
    return NativeCommand.of(name()).args(arguments);
  }

  @Override
  public Kind kind() {
    return Kind.CONTAINER;
  }

  @Override
  public boolean isInstalled(Context context) {
    return context.findProgram(name()).isPresent();
  }

  @Override
  public Optional<ImageStore> images() {
    return Optional.of(new OciImages(this));
  }

  @Override
  public Row details(Container container, Context context) {
    return Inspection.container(inspect("container", container.id(), context));
  }

  Row inspect(String type, String id, Context context) {
    return Queries.rows(command(type, "inspect", id), "json", context).stream()
        .findFirst()
        .orElseThrow(() -> BclException.failure(name() + " printed nothing about " + id));
  }

  /** Standard input is held open, so that an image whose command is a shell keeps running. */
  @Override
  public Plan create(Blueprint blueprint, Context context) {
    String image = Names.image(Wanted.of(blueprint.source()).name());
    return Plan.changing(
        command("create", "--name", blueprint.name(), "--interactive")
            .args(variables(blueprint.environment(), context))
            .args(each("--publish", blueprint.ports()))
            .args(each("--volume", blueprint.volumes()))
            .args(image)
            .args(blueprint.command())
            .describedAs("create " + blueprint.name() + " from " + image));
  }

  @Override
  public Plan start(Container container) {
    return switch (container.state()) {
      case RUNNING -> Plans.unchanged(container);
      case PAUSED -> Plan.changing(on(container, "unpause"));
      case CREATED, STOPPED -> Plan.changing(on(container, "start"));
    };
  }

  @Override
  public Plan stop(Container container, boolean force) {
    if (!container.state().isActive()) {
      return Plans.unchanged(container);
    }
    return thawed(container, force ? on(container, "stop", "-t", "0") : on(container, "stop"));
  }

  @Override
  public Plan restart(Container container) {
    return thawed(container, on(container, "restart"));
  }

  @Override
  public NativeCommand run(Container container, Invocation invocation, Context context) {
    if (container.state() != State.RUNNING) {
      throw BclException.failure(
              container.name()
                  + (container.state() == State.PAUSED ? " is paused" : " is not running"))
          .at(container.name())
          .code("not-running")
          .help("start it with: " + container.name() + " CONTAINER START");
    }
    return command("exec", "--interactive")
        .argsIf(invocation.terminal(), "--tty")
        .args(each("--user", invocation.user().stream().toList()))
        .args(each("--workdir", invocation.directory().stream().toList()))
        .args(variables(invocation.environment(), context))
        .args(container.name())
        .args(invocation.command());
  }

  @Override
  public Plan copyIn(Container container, Path source, String target, Context context) {
    String within = target.replaceFirst("/+$", "") + "/" + source.getFileName();
    Optional<String> overwritten =
        exists(container, within, context)
            ? Optional.of(within)
            : Optional.of(target)
                .filter(path -> !path.endsWith("/") && isFile(container, path, context));
    return Plan.changing(
            command("cp", source.toString(), container.name() + ":" + target)
                .describedAs("copy into " + container.name()))
        .risking(
            overwritten
                .map(
                    path ->
                        "overwrite "
                            + (Files.isDirectory(source) ? "files of the same names in " : "")
                            + container.name()
                            + ":"
                            + path)
                .stream()
                .toList());
  }

  @Override
  public Plan copyOut(Container container, String source, Path target, Context context) {
    return Plan.changing(
        command("cp", container.name() + ":" + source, target.toString())
            .describedAs("copy out of " + container.name()));
  }

  @Override
  public NativeCommand logs(Container container, LogRange range) {
    return command("logs")
        .argsIf(range.follow(), "--follow")
        .args(each("--tail", range.lastLines().map(String::valueOf).stream().toList()))
        .args(each("--since", range.since().map(Instant::toString).stream().toList()))
        .args(container.name());
  }

  @Override
  public Plan snapshot(Container container, Optional<String> name, Context context) {
    String image =
        Names.image(
            name.orElseGet(
                () ->
                    container
                            .name()
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("[_.-]+", "-")
                            .replaceFirst("-$", "")
                        + "-snapshot:"
                        + Names.stamp()));
    return Plans.saving(
        Plan.changing(
            command("commit", container.name(), image)
                .describedAs("save " + container.name() + " as the image " + image)),
        image);
  }

  @Override
  public Plan delete(Container container, boolean force, Context context) {
    String verb = force && container.state().isActive() ? "end and delete" : "delete";
    return Plan.changing(
            command("rm")
                .argsIf(force, "--force")
                .args(container.name())
                .describedAs("delete " + container.name()))
        .risking(
            List.of(
                verb
                    + " the "
                    + name()
                    + " container "
                    + container.name()
                    + ", with the files that were changed in it"));
  }

  private NativeCommand on(Container container, String... action) {
    return command(action).args(container.name()).describedAs(action[0] + " " + container.name());
  }

  /** Podman neither stops nor restarts a paused container. */
  private Plan thawed(Container container, NativeCommand step) {
    return container.state() == State.PAUSED
        ? Plan.changing(on(container, "unpause").streams(NativeCommand.Streams.QUIET), step)
        : Plan.changing(step);
  }

  private boolean exists(Container container, String path, Context context) {
    return test(container, "-e", path, context)
        .orElseGet(() -> archive(container, path, context).isPresent());
  }

  private boolean isFile(Container container, String path, Context context) {
    return test(container, "-f", path, context)
        .orElseGet(
            () ->
                archive(container, path, context)
                    .filter(
                        tar ->
                            tar.length() <= TAR_TYPE_OFFSET || tar.charAt(TAR_TYPE_OFFSET) != '5')
                    .isPresent());
  }

  /** Empty where the container cannot say, because it does not run or has no {@code test}. */
  private Optional<Boolean> test(
      Container container, String operator, String path, Context context) {
    if (container.state() != State.RUNNING) {
      return Optional.empty();
    }
    return lookUp(command("exec", container.name(), "test", operator, path), context)
        .filter(result -> result.exitCode() <= 1 && result.stderr().isEmpty())
        .map(CommandResult::succeeded);
  }

  /** The path as a tar archive, if it is there. One too large to wait for gives empty text. */
  private Optional<String> archive(Container container, String path, Context context) {
    return lookUp(command("cp", container.name() + ":" + path, "-"), context)
        .map(result -> Optional.of(result.stdout()).filter(tar -> !tar.isEmpty()))
        .orElse(Optional.of(""));
  }

  /** Empty if there is no answer in time. */
  private Optional<CommandResult> lookUp(NativeCommand command, Context context) {
    try {
      return Optional.of(
          isInstalled(context) ? Queries.attempt(command, context) : new CommandResult(1, "", ""));
    } catch (BclException noAnswer) {
      context.checkCancelled();
      return Optional.empty();
    }
  }

  /** A value that the client inherits stays out of its arguments, which every user can see. */
  private static List<String> variables(Map<String, String> environment, Context context) {
    return each(
        "--env",
        environment.entrySet().stream()
            .map(
                entry ->
                    entry.getValue().equals(context.environment().get(entry.getKey()))
                        ? entry.getKey()
                        : entry.getKey() + "=" + entry.getValue())
            .toList());
  }

  private static List<String> each(String option, List<String> values) {
    return values.stream().flatMap(value -> Stream.of(option, value)).toList();
  }
}

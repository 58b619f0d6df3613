package dev.bcl.containers.engine;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Something that keeps containers, chroots or virtual machines. A service; any thread may call it.
 * Queries throw a {@link BclException} when the engine does not answer, and give their commands a
 * time limit. A plan changes nothing until it is run. What is not overridden is reported to the
 * user as something that the engine lacks.
 */
@ConsumerType
public interface Engine {
  /** The word after {@code --engine}, in lower case. */
  String name();

  /** What it keeps. */
  Kind kind();

  /** Whether its program is on this machine. Runs nothing. */
  boolean isInstalled(Context context);

  /** The version that answers. */
  String version(Context context);

  /** Everything that it keeps, in any state. */
  List<Container> containers(Context context);

  /** The fields that SHOW adds. One named {@code raw} is shown only with {@code --all}. */
  default Row details(Container container, Context context) {
    return Row.builder().build();
  }

  /** Its images, if it has such things. */
  default Optional<ImageStore> images() {
    return Optional.empty();
  }

  /** Makes one, without starting it. */
  default Plan create(Blueprint blueprint, Context context) {
    throw lacks("CREATE");
  }

  /** Brings it from whatever state to running. */
  default Plan start(Container container) {
    throw lacks("START");
  }

  /**
   * Stops it.
   *
   * @param force whether to end it at once, without letting it shut down
   */
  default Plan stop(Container container, boolean force) {
    throw lacks("STOP");
  }

  /** Stops it if need be, and starts it. */
  default Plan restart(Container container) {
    throw lacks("RESTART");
  }

  /** The command that runs another inside. The inner one must be the end of its arguments. */
  default NativeCommand run(Container container, Invocation invocation, Context context) {
    throw lacks("RUN");
  }

  /** The command that lets a person work inside, by default by running the given shell. */
  default NativeCommand enter(Container container, Invocation shell, Context context) {
    return run(container, shell, context);
  }

  /**
   * Copies a file or a folder in, with the rules of {@code cp -R}, and names what it overwrites.
   */
  default Plan copyIn(Container container, Path source, String target, Context context)
      throws IOException {
    throw lacks("COPY");
  }

  /** Copies a file or a folder out, with the rules of {@code cp -R}. */
  default Plan copyOut(Container container, String source, Path target, Context context)
      throws IOException {
    throw lacks("COPY");
  }

  /** The command that prints its log. */
  default NativeCommand logs(Container container, LogRange range) {
    throw lacks("LOGS");
  }

  /**
   * Saves its present state, under a name of the engine's choosing if none is given. An effect of
   * the last step gives the name, in the field {@code snapshot}.
   */
  default Plan snapshot(Container container, Optional<String> name, Context context) {
    throw lacks("SNAPSHOT");
  }

  /**
   * Removes it, and names what is lost. One that runs is left alone, with a failure, unless forced.
   */
  default Plan delete(Container container, boolean force, Context context) {
    throw lacks("DELETE");
  }

  /** The error for a verb or an option that this engine does not have. */
  default BclException lacks(String what) {
    return BclException.failure("the " + name() + " engine has no " + what).code("unsupported");
  }
}

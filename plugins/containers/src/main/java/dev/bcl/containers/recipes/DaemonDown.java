package dev.bcl.containers.recipes;

import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.api.recovery.Remedy;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Nothing listens where the engine's daemon should. */
@Component
@RecipeFor(programs = {"podman", "docker", "virsh", "CONTAINER", "VM", "IMAGE"})
public final class DaemonDown implements Recipe {
  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    return Sockets.lineWith(
            attempt,
            "cannot connect to the docker daemon",
            "failed to connect to the docker api",
            "unable to connect to podman",
            "failed to connect socket to")
        .filter(line -> !line.toLowerCase(Locale.ROOT).contains("permission denied"))
        .map(line -> problem(line, context));
  }

  private static Problem problem(String line, Context context) {
    String engine = Sockets.engine(line);
    Optional<String> socket = Sockets.path(line);
    Problem problem =
        Problem.of("containers.daemon-down", "the " + engine + " daemon is not running")
            .field("engine", engine)
            .field("socket", socket)
            .because(
                "The command only talks to a daemon, and nothing listens "
                    + socket.map(path -> "on " + path).orElse("at its address")
                    + ".")
            .link(
                "man:"
                    + (engine.equals("docker")
                        ? "dockerd(8)"
                        : engine.equals("podman") ? "podman-system-service(1)" : "libvirtd(8)"));
    if (socket.filter(Sockets::isSystem).isEmpty() || context.findProgram("systemctl").isEmpty()) {
      String variable =
          engine.equals("docker")
              ? "DOCKER_HOST"
              : engine.equals("podman") ? "CONTAINER_HOST" : "LIBVIRT_DEFAULT_URI";
      return problem.remedy(
          Remedy.manual(
              "start the daemon or its desktop application, or correct "
                  + variable
                  + " if it names the wrong one"));
    }
    String unit =
        engine.equals("docker")
            ? "docker"
            : engine.equals("podman")
                ? "podman.socket"
                : line.contains("virtqemud") ? "virtqemud" : "libvirtd";
    return problem.remedy(
        Remedy.risky(
                "start " + unit + " and try again",
                List.of(
                    "starts a system service as root",
                    "whatever is set to start with it starts too"),
                NativeCommand.of("systemctl", "start", unit).elevated(true))
            .thenAgain());
  }
}

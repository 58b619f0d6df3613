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

/** The user may not open the daemon's socket. */
@Component
@RecipeFor(programs = {"podman", "docker", "virsh", "CONTAINER", "VM", "IMAGE"})
public final class SocketDenied implements Recipe {
  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    return Sockets.lineWith(
            attempt,
            "while trying to connect to the docker",
            "unable to connect to podman",
            "failed to connect socket to")
        .filter(line -> line.toLowerCase(Locale.ROOT).contains("permission denied"))
        .map(line -> problem(attempt, line, context));
  }

  private static Problem problem(Attempt attempt, String line, Context context) {
    String engine = Sockets.engine(line);
    Optional<String> socket = Sockets.path(line);
    Problem problem =
        Problem.of("containers.socket-denied", "you may not use " + engine + "'s socket")
            .field("engine", engine)
            .field("socket", socket)
            .because(
                "Whoever can open "
                    + socket.orElse("the socket")
                    + " commands the daemon with all its rights, so only its owner and its group may.");
    // sudo drops the variables that name another socket, and would then reach a different daemon.
    boolean sameAsRoot =
        socket.filter(Sockets::isSystem).isPresent() && attempt.errorCode().isEmpty();
    if (sameAsRoot && !context.isPrivileged() && !attempt.command().isElevated()) {
      problem =
          problem.remedy(
              Remedy.risky(
                  "run it as root",
                  List.of("runs " + attempt.program() + " as root"),
                  attempt.command().elevated(true)));
    }
    if (engine.equals("podman")) {
      return problem
          .link("man:podman-system-service(1)")
          .remedy(
              Remedy.manual(
                  "unset CONTAINER_HOST to use your own containers, which need no socket"));
    }
    return problem
        .link(
            engine.equals("docker")
                ? "https://docs.docker.com/engine/install/linux-postinstall/"
                : "man:libvirtd(8)")
        .remedy(
            Remedy.manual(
                "join the group " + engine + " and log in again; that is as good as being root",
                NativeCommand.of(
                        "usermod",
                        "--append",
                        "--groups",
                        engine,
                        context.variable("USER").orElse("USER"))
                    .elevated(true)));
  }
}

package dev.bcl.containers.recipes;

import dev.bcl.api.recovery.Attempt;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads from an error which engine could not be reached, and where. */
final class Sockets {
  private static final Pattern PATH =
      Pattern.compile("(?:unix://|dial unix |socket to ')(/[^\\s:']*[^\\s:'.])");

  private Sockets() {}

  /** The first line of stderr that has one of the phrases, in any letter case. */
  static Optional<String> lineWith(Attempt attempt, String... phrases) {
    if (attempt.exitCode() == 0 || EngineLine.failedInside(attempt)) {
      return Optional.empty();
    }
    return attempt
        .stderr()
        .lines()
        .filter(line -> Stream.of(phrases).anyMatch(line.toLowerCase(Locale.ROOT)::contains))
        .findFirst();
  }

  /**
   * Docker's own failures to connect have status 1, like a program's, and come before any output.
   */
  static boolean isOwn(Attempt attempt) {
    return attempt.stdout().isEmpty() && !attempt.verb().endsWith(" RUN");
  }

  static String engine(String line) {
    String lower = line.toLowerCase(Locale.ROOT);
    return lower.contains("podman") ? "podman" : lower.contains("docker") ? "docker" : "libvirt";
  }

  static Optional<String> path(String line) {
    return PATH.matcher(line).results().map(match -> match.group(1)).findFirst();
  }

  /** Whether the socket is the one of this machine's system service. */
  static boolean isSystem(String socket) {
    return socket.matches("(/var)?/run/(docker\\.sock|podman/podman\\.sock|libvirt/[a-z-]+)");
  }
}

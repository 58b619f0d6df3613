package dev.bcl.containers.libvirt;

import dev.bcl.api.BclException;
import dev.bcl.containers.engine.Container;
import dev.bcl.containers.engine.State;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads what {@code virsh} prints in English. */
final class VirshOutput {
  private static final Pattern LISTED = Pattern.compile("(?m)^([0-9a-f]{8}-[0-9a-f-]{27}) (.+)$");
  private static final Pattern STATE =
      Pattern.compile("(?m)^Domain: '(.*)'\\R\\s*state\\.state=([0-9]+)");

  private VirshOutput() {}

  /** The output of {@code list --uuid --name} and then {@code domstats --state}. */
  static List<Container> domains(String output) {
    Map<String, State> states = new HashMap<>();
    STATE
        .matcher(output)
        .results()
        .forEach(match -> states.put(match.group(1), state(match.group(2))));
    return LISTED
        .matcher(output)
        .results()
        .map(
            match -> {
              String name =
                  states.containsKey(match.group(2))
                      ? match.group(2)
                      : match.group(2).stripTrailing();
              State state = states.get(name);
              if (state == null) {
                throw BclException.failure("virsh gave no state for " + name);
              }
              return new Container(name, match.group(1), state, null, null);
            })
        .toList();
  }

  /** Lines of the form {@code Name: value}. */
  static Map<String, String> fields(String output) {
    Map<String, String> fields = new HashMap<>();
    output
        .lines()
        .map(line -> line.split(":", 2))
        .filter(parts -> parts.length == 2)
        .forEach(parts -> fields.put(parts[0], parts[1].strip()));
    return fields;
  }

  /** By libvirt's virDomainState: 2 is blocked, 4 shutting down, 6 crashed and 7 asleep. */
  private static State state(String number) {
    return switch (number) {
      case "3", "7" -> State.PAUSED;
      case "5", "6" -> State.STOPPED;
      default -> State.RUNNING;
    };
  }
}

package dev.bcl.containers.oci;

import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.containers.engine.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Picks what people look for from {@code inspect}. Variables are left out, as they hold secrets.
 */
final class Inspection {
  private Inspection() {}

  static Row container(Row raw) {
    State state = Listings.state(Fields.at(raw, "State.Status").text());
    return Row.builder()
        .put("command", command(raw))
        .put("started", Fields.time(Fields.at(raw, "State.StartedAt")))
        .put("exit_code", state == State.STOPPED ? Fields.at(raw, "State.ExitCode") : null)
        .put("ports", ports(raw))
        .put("mounts", Fields.items(raw, "Mounts").stream().map(Inspection::mount).toList())
        .put("labels", Fields.record(raw, "Config.Labels"))
        .put("raw", raw)
        .build();
  }

  static Row image(Row raw) {
    return Row.builder()
        .put("tags", Fields.texts(raw, "RepoTags"))
        .put("platform", raw.text("Os") + "/" + raw.text("Architecture"))
        .put("command", command(raw))
        .put("ports", Fields.record(raw, "Config.ExposedPorts").names())
        .put("layers", Fields.items(raw, "RootFS.Layers").size())
        .put("labels", Fields.record(raw, "Config.Labels"))
        .put("raw", raw)
        .build();
  }

  private static List<String> command(Row raw) {
    return Stream.concat(
            Fields.texts(raw, "Config.Entrypoint").stream(),
            Fields.texts(raw, "Config.Cmd").stream())
        .toList();
  }

  private static String mount(Value mount) {
    String volume = Fields.at(mount, "Name").text();
    return (volume.isEmpty() ? Fields.at(mount, "Source").text() : volume)
        + ":"
        + Fields.at(mount, "Destination").text();
  }

  /** The ports in use, which include those that the engine chose, or else the ones asked for. */
  private static List<String> ports(Row raw) {
    Row live = Fields.record(raw, "NetworkSettings.Ports");
    Row bindings = live.size() > 0 ? live : Fields.record(raw, "HostConfig.PortBindings");
    List<String> ports = new ArrayList<>();
    for (String inside : bindings.names()) {
      for (Value binding : Fields.items(bindings, FieldPath.of(inside).toString())) {
        String address = Fields.at(binding, "HostIp").text();
        ports.add(
            (Set.of("", "0.0.0.0", "::").contains(address) ? "" : address + ":")
                + Fields.at(binding, "HostPort").text()
                + ":"
                + inside);
      }
    }
    return ports.stream().distinct().toList();
  }
}

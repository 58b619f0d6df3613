package dev.bcl.parsers.views;

import dev.bcl.api.Context;
import dev.bcl.api.format.View;
import dev.bcl.api.format.ViewOf;
import dev.bcl.parsers.reading.Words;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The columns that fit a screen, for the parsers whose rows have too many. */
@Component
@ViewOf(
    types = {
      "find",
      "git-log",
      "stat",
      "ifconfig",
      "dpkg-l",
      "apt-list",
      "apt-cache-show",
      "pip-show",
      "dig"
    })
public final class DefaultColumns implements View {
  @Override
  public List<String> columns(String type, Context context) {
    return Words.split(
        switch (type) {
          case "find" -> "path";
          case "git-log" -> "commit author date message";
          case "stat" -> "file size flags user group modify_time";
          case "ifconfig" -> "name mac_addr ipv4_addr ipv6_addr mtu rx_bytes tx_bytes";
          case "dpkg-l" -> "codes name version architecture description";
          case "apt-list" -> "name version architecture status";
          case "apt-cache-show" -> "package version architecture section installed_size";
          case "pip-show" -> "name version summary location";
          case "dig" -> "status question.name question.type answer";
          default -> "";
        });
  }
}

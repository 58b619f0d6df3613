package dev.bcl.parsers.network;

import dev.bcl.api.value.Row;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Words;

/** Splits a socket's end into its address and its port. */
final class Endpoints {
  private Endpoints() {}

  /**
   * Sets {@code side_address} and {@code side_port}, and {@code side_port_num} where the port is a
   * number.
   */
  static void put(Row.Builder row, String side, String text, char separator) {
    int at = text.lastIndexOf(separator);
    row.put(side + "_address", at < 0 ? text : text.substring(0, at));
    if (at >= 0) {
      putPort(row, side, text.substring(at + 1));
    }
  }

  static void putPort(Row.Builder row, String side, String port) {
    row.put(side + "_port", port);
    if (Words.isDigits(port)) {
      row.put(side + "_port_num", Kind.NUMBER.read(port));
    }
  }

  /** Sets what a name such as {@code tcp6} tells. */
  static Row.Builder putProtocols(Row.Builder row, String proto) {
    return row.put(
            "transport_protocol",
            proto.startsWith("tcp")
                ? "tcp"
                : proto.startsWith("udp") ? "udp" : proto.startsWith("icm") ? "icmp" : null)
        .put("network_protocol", proto.contains("6") ? "ipv6" : "ipv4")
        .put("kind", "network");
  }
}

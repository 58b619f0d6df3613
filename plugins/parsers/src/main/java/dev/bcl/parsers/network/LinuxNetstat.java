package dev.bcl.parsers.network;

import dev.bcl.api.value.Row;
import dev.bcl.parsers.reading.Columns;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Schema;
import dev.bcl.parsers.reading.Shape;
import java.util.List;
import java.util.Optional;

/** The tables of net-tools' netstat. */
final class LinuxNetstat {
  private static final Schema SCHEMA =
      Schema.of(Kind.TEXT)
          .naming("flags route_flags flag route_flags ref route_refs met metric if iface")
          .with(
              Kind.NUMBER,
              "mss window irtt metric route_refs use mtu rx_ok rx_err rx_drp rx_ovr tx_ok tx_err tx_drp tx_ovr");
  private static final Shape PROGRAM = Shape.of("(\\d+)/(.*?)\\s*", "pid:number program_name");

  private LinuxNetstat() {}

  /** The reader for a heading, unless it is not Linux's. */
  static Optional<Input.RowReader> table(String title, String heading) {
    List<String> names = SCHEMA.names(heading.replace("Next Hop", "Next_Hop"));
    if (heading.startsWith("Iface")) {
      return Optional.of(line -> SCHEMA.words(names, line).put("kind", "interface").build());
    }
    if (names.contains("genmask") || names.contains("next_hop")) {
      return Optional.of(
          line -> {
            Row.Builder row = SCHEMA.words(names, line);
            return row.put("kind", "route")
                .put("route_flags_pretty", RouteFlags.linux(row.build().text("route_flags")))
                .build();
          });
    }
    if (title.contains("Bluetooth")) {
      Columns columns = Columns.under(heading, Schema.of(Kind.FILLED));
      return Optional.of(line -> columns.row(line).put("kind", "bluetooth").build());
    }
    if (names.contains("refcnt")) {
      return Optional.of(unixSockets(heading));
    }
    return heading.contains(" State") ? Optional.of(connections(heading)) : Optional.empty();
  }

  private static Input.RowReader connections(String heading) {
    String regex = "(\\S+) +(\\d+) +(\\d+) +(\\S+) +(\\S+)(?: +([A-Z][A-Z_\\d]+|\\d+))?";
    String fields = "proto recv_q:number send_q:number local_address foreign_address state";
    if (heading.contains("User")) {
      regex += " +(\\S+) +(\\d+)";
      fields += " user inode:number";
    }
    if (heading.contains("PID/")) {
      regex += " +(-|\\d+/.*?)";
      fields += " program_name:known";
    }
    if (heading.contains("Timer")) {
      regex += " *((?:off|on\\d?|keepalive|timewait|probe|unkn-\\d+) \\(.*\\))";
      fields += " timer";
    }
    Shape shape = Shape.of(regex + "\\s*", fields);
    return line -> {
      Row read = shape.read(line, "a connection").build();
      Row.Builder row = withProgram(read);
      for (String side : List.of("local", "foreign")) {
        Endpoints.put(row, side, read.text(side + "_address"), ':');
      }
      return Endpoints.putProtocols(row, read.text("proto")).build();
    };
  }

  private static Input.RowReader unixSockets(String heading) {
    // A program's name may hold spaces and slashes, so only its column's width tells where the path
    // starts.
    int width = heading.indexOf("Path") - heading.indexOf("PID/") - 1;
    boolean programs = heading.contains("PID/") && width > 0;
    Shape shape =
        Shape.of(
            "(\\S+) +(\\d+) +\\[ *(.*?) *\\] +(\\S+) +(?:([A-Z]+) +)?(\\d+)"
                + (programs ? " +(-|\\d.{0," + (width - 1) + "}+)" : "")
                + "(?: *(\\S.*?))?\\s*",
            "proto refcnt:number flags:filled type state inode:number "
                + (programs ? "program_name:known " : "")
                + "path?");
    return line -> withProgram(shape.read(line, "a socket").build()).put("kind", "socket").build();
  }

  private static Row.Builder withProgram(Row read) {
    Row.Builder row = read.toBuilder();
    PROGRAM.match(read.text("program_name"), row);
    return row;
  }
}

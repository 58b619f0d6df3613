package dev.bcl.parsers.network;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Schema;
import dev.bcl.parsers.reading.Shape;
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import org.osgi.service.component.annotations.Component;

/** {@code ss}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "ss")
@ParserOf(name = "ss", programs = "ss")
public final class SsParser extends BuiltInParser {
  private static final Regex UNIX =
      Regex.of("(.+?) +(-?\\d+) +(\\S+) +(-?\\d+)((?: *users:| +\\D| *$).*)");
  private static final Regex OTHER = Regex.of("(\\S+) +(\\S+?)((?:users:\\(| |$).*)");
  private static final Regex NETLINK = Regex.of("(.+?) +(\\*|\\S+:\\S+)((?: .*)?)");
  private static final Shape CHANNEL = Shape.of("(.*?)(?:/(\\d+))?", "channel pid:number?");
  private static final Shape LINK = Shape.of("(.*):(.*)", "link_layer interface");
  private static final Regex USER = Regex.of("\\(\"(.*?)\",(?:pid=)?(\\d+),(?:fd=)?(\\d+)\\)");
  private static final Shape TIMER =
      Shape.of("timer:\\((.*?),(.*?),(.*?)\\)", "timer_name expire_time retrans");
  private static final Shape[] OPTIONS = {
    Shape.of("\\buid:(\\d+)", "uid_number"),
    Shape.of("\\bino:(\\d+)", "inode_number"),
    Shape.of("\\bsk:(\\w+)", "cookie"),
    Shape.of("\\bcgroup:(\\S+)", "cgroup"),
    Shape.of("\\bv6only:(\\d)", "v6only")
  };

  @Override
  protected Flags flags() {
    return Flags.of(
        "alnrpeotuwxdS046f:A:",
        "--all --listening --numeric --resolve --processes --extended --options --tcp --udp --raw --unix --ipv4 --ipv6 --family= --query=");
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.rowsUnder(
        heading -> {
          List<String> labels = Words.split(heading);
          if (!labels.contains("Send-Q")) {
            throw Malformed.expected("the heading of ss");
          }
          // One family or one state leaves that column out.
          List<String> names =
              labels.subList(0, labels.indexOf("Send-Q") + 1).stream()
                  .map(Words::fieldName)
                  .toList();
          Schema schema = Schema.of(Kind.TEXT).with(Kind.NUMBER, "recv_q send_q");
          return line -> {
            List<String> cells = Words.split(line, names.size() + 1);
            if (cells.size() <= names.size()) {
              throw Malformed.expected("a socket");
            }
            String ends = cells.remove(names.size());
            Row.Builder row = schema.row(names, cells);
            Row options = options(putEnds(row, names.contains("netid") ? cells.get(0) : "", ends));
            return (options.size() == 0 ? row : row.put("opts", options)).build();
          };
        });
  }

  /** Sets both ends, and gives the text after them. */
  private static String putEnds(Row.Builder row, String family, String text) {
    Matcher ends =
        (family.startsWith("u_") ? UNIX : family.equals("nl") ? NETLINK : OTHER).matcher(text);
    if (!ends.matches()) {
      throw Malformed.expected("a socket's two ends");
    }
    String local = ends.group(1);
    if (family.startsWith("u_")) {
      Endpoints.putPort(row.put("path", local), "local", ends.group(2));
      Endpoints.putPort(row.put("peer_address", ends.group(3)), "peer", ends.group(4));
      return ends.group(5);
    }
    if (family.equals("nl")) {
      CHANNEL.match(local, row);
    } else if (family.startsWith("p_")) {
      LINK.match(local, row);
    } else {
      Endpoints.put(row, "local", local, ':');
      String[] parts = row.build().text("local_address").split("%", 2);
      if (parts.length == 2) {
        row.put("local_address", parts[0]).put("interface", parts[1]);
      }
    }
    Endpoints.put(row, "peer", ends.group(2), ':');
    return ends.group(3);
  }

  private static Row options(String text) {
    Row.Builder options = Row.builder();
    Row.Builder processes = Row.builder();
    USER.matcher(text)
        .results()
        .forEach(
            user ->
                processes.put(
                    user.group(2),
                    Row.builder()
                        .put("user", user.group(1))
                        .put("file_descriptor", user.group(3))
                        .build()));
    if (processes.build().size() > 0) {
      options.put("process_id", processes.build());
    }
    Row.Builder timer = Row.builder();
    if (TIMER.find(text, timer)) {
      options.put("timer", timer.build());
    }
    for (Shape option : OPTIONS) {
      option.find(text, options);
    }
    return options.build();
  }
}

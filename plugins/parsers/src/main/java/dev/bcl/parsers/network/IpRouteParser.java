package dev.bcl.parsers.network;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Schema;
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** {@code ip route}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "ip-route")
@ParserOf(name = "ip-route", programs = "ip")
public final class IpRouteParser extends BuiltInParser {
  private static final Schema SCHEMA =
      Schema.of(Kind.TEXT).with(Kind.MIXED, "metric mtu weight advmss hoplimit error");
  private static final Set<String> TYPES =
      Set.of(
          "unicast",
          "local",
          "broadcast",
          "multicast",
          "anycast",
          "throw",
          "unreachable",
          "prohibit",
          "blackhole",
          "nat");
  private static final Set<String> SWITCHES =
      Set.of("onlink", "pervasive", "offload", "notify", "dead", "trap", "rt_offload", "rt_trap");
  private static final Set<String> QUALIFIERS = Set.of("lock", "inet", "inet6");

  @Override
  protected Flags flags() {
    return Flags.of("46", "");
  }

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.operand(0).matches("r|ro|rou|rout|route")
        && arguments.operand(1).matches("|s|sh|show|l|ls|list");
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.rows(
        line -> {
          Deque<String> words = new ArrayDeque<>(Words.split(line));
          String type =
              TYPES.contains(words.getFirst()) && words.size() > 1 ? words.removeFirst() : null;
          if (!words.getFirst().matches("default|[\\p{XDigit}.:/]+")) {
            throw Malformed.expected("a route");
          }
          Row.Builder row = Row.builder().put("ip", words.removeFirst());
          if (type != null) {
            row.put("type", type);
          }
          putAttributes(row, words);
          List<Row> hops = new ArrayList<>();
          for (String hop : in.takeWhile(next -> next.strip().startsWith("nexthop "))) {
            hops.add(
                putAttributes(
                        Row.builder(), new ArrayDeque<>(Words.split(hop.replace("nexthop ", ""))))
                    .build());
          }
          return (hops.isEmpty() ? row : row.put("nexthops", hops)).build();
        });
  }

  private static Row.Builder putAttributes(Row.Builder row, Deque<String> words) {
    while (!words.isEmpty()) {
      String word = words.removeFirst();
      if (word.equals("linkdown")) {
        row.put("status", word);
      } else if (SWITCHES.contains(word)) {
        row.put(word, true);
      } else if (words.isEmpty()) {
        throw Malformed.expected("a value after " + word);
      } else {
        if (words.size() > 1 && QUALIFIERS.contains(words.getFirst())) {
          words.removeFirst();
        }
        SCHEMA.put(row, word, words.removeFirst());
      }
    }
    return row;
  }
}

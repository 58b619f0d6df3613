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
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Shape;
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import org.osgi.service.component.annotations.Component;

/**
 * {@code ifconfig}, as BSD and old and new Linux print it. The flat address fields hold an
 * interface's last address.
 */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "ifconfig")
@ParserOf(name = "ifconfig", programs = "ifconfig")
public final class IfconfigParser extends BuiltInParser {
  private static final List<String> ALWAYS =
      Words.split(
          "name flags state mtu type mac_addr ipv4_addr ipv4_mask ipv4_bcast ipv6_addr ipv6_mask ipv6_scope ipv6_type metric"
              + " rx_packets rx_errors rx_dropped rx_overruns rx_frame tx_packets tx_errors tx_dropped tx_overruns tx_carrier tx_collisions rx_bytes tx_bytes");
  private static final Shape OPENING =
      Shape.of(
          "(\\S+): flags=(-?(?:0x)?\\p{XDigit}+)(?:,\\p{XDigit}+)?<(.*?)>(?: +metric (\\d+))?(?: +mtu (\\d+))?(?: +metric (\\d+))?.*",
          "name flags:mixed state:list metric:number? mtu:number metric:number?");
  private static final Shape OLD_OPENING =
      Shape.of(
          "(\\S+) +Link encap:(.*?)(?: +HWaddr (\\S*))?(?: +Driver \\S+)?\\s*",
          "name type mac_addr");
  private static final Shape[] FACTS = {
    Shape.of("^(?:ether|lladdr) (\\S+)", "mac_addr"),
    Shape.of("txqueuelen \\d+ +\\((.*)\\)", "type"),
    Shape.of("^(.*?) ?MTU:(\\d+) +Metric:(\\d+)", "state:words mtu:number metric:number"),
    counter("RX", "packets"),
    counter("RX", "bytes"),
    counter("RX", "errors"),
    counter("RX", "dropped"),
    counter("RX", "overruns"),
    counter("RX", "frame"),
    counter("TX", "packets"),
    counter("TX", "bytes"),
    counter("TX", "errors"),
    counter("TX", "dropped"),
    counter("TX", "overruns"),
    counter("TX", "carrier"),
    Shape.of("collisions[: ](\\d+)", "tx_collisions:number"),
    Shape.of("^options=(\\p{XDigit}+)<(.*)>", "options options_flags:list"),
    Shape.of("^nd6 options=(\\p{XDigit}+)<(.*)>", "nd6_options:mixed nd6_flags:list"),
    Shape.of("^hwaddr (\\S+)", "hw_address"),
    Shape.of("media: (.+?) <(.+)>", "media media_flags:list"),
    Shape.of("^status: (.+)", "status"),
    Shape.of("^plugged: (.+)", "plugged"),
    Shape.of(
        "^vendor: (.+) PN: (.+) SN: (.+) DATE: (.+)", "vendor vendor_pn vendor_sn vendor_date"),
    Shape.of("(?i)^module temperature: (.+) voltage: (.+)", "module_temperature module_voltage"),
    Shape.of("^RX: (.+) TX: (.+)", "rx_power tx_pwer")
  };
  private static final Shape LANE =
      Shape.of(
          "lane (\\d+): RX power: (\\S+) mW \\((\\S+) dBm\\) TX bias: (\\S+) mA",
          "lane:number rx_power_mw:mixed rx_power_dbm:mixed tx_bias_ma:mixed");
  private static final Regex INET =
      Regex.of(
          "inet (?:addr:)?([\\d.]+)(?:/(\\d\\d?))?(?:.*?(?:netmask |Mask:)(0x\\p{XDigit}{1,8}|[\\d.]+))?.*");
  private static final Shape BROADCAST = Shape.of("(?:broadcast |Bcast:)(\\S+)", "broadcast");
  private static final Shape OLD_INET6 =
      Shape.of("inet6 addr: (\\S+)/(\\d+) Scope: ?(\\S+)", "address mask:number scope");
  private static final Shape LINUX_INET6 =
      Shape.of(
          "inet6 (\\S+) +prefixlen (\\d+) +scopeid (\\w+)<(.*)>", "address mask:number scope type");
  private static final Shape BSD_INET6 =
      Shape.of(
          "inet6 ([^%/\\s]+)(?:%([^/\\s]+))?(?:/|.*? prefixlen )(\\d+)(?:.*scopeid (\\S+))?.*",
          "address scope_id mask:number scope");

  @Override
  protected Flags flags() {
    return Flags.of("a", "");
  }

  /** A second operand changes the interface. */
  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.operands().size() <= 1;
  }

  private static Shape counter(String direction, String name) {
    return Shape.of(
        direction + "(?: (?:(?![RT]X ).)*?)? " + name + "[: ](\\d+)",
        direction.toLowerCase(Locale.ROOT)
            + "_"
            + name
            + (name.equals("bytes") ? ":size" : ":number"));
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.rows(
        first -> {
          Row.Builder row = Row.builder();
          ALWAYS.forEach(field -> row.put(field, null));
          if (!OPENING.match(first, row) && !OLD_OPENING.match(first, row)) {
            throw Malformed.expected("an interface");
          }
          if (first.contains("<>")) {
            row.put("state", null);
          }
          Map<String, List<Row>> lists = new LinkedHashMap<>();
          for (String line = in.nextIf(Words::isIndented);
              line != null;
              line = in.nextIf(Words::isIndented)) {
            String text = line.strip();
            if (text.startsWith("inet ")) {
              lists
                  .computeIfAbsent("ipv4", unused -> new ArrayList<>())
                  .add(flattened(inet(text), "ipv4", row));
            } else if (text.startsWith("inet6 ")) {
              lists
                  .computeIfAbsent("ipv6", unused -> new ArrayList<>())
                  .add(
                      flattened(
                          Shape.first(text, "an IPv6 address", OLD_INET6, LINUX_INET6, BSD_INET6)
                              .build(),
                          "ipv6",
                          row));
            } else if (LANE.fits(text)) {
              lists
                  .computeIfAbsent("lanes", unused -> new ArrayList<>())
                  .add(LANE.read(text, "a lane").build());
            } else {
              for (Shape fact : FACTS) {
                fact.find(text, row);
              }
            }
          }
          lists.forEach(row::put);
          return row.build();
        });
  }

  private static Row flattened(Row address, String family, Row.Builder into) {
    address
        .names()
        .forEach(
            name ->
                into.put(
                    family + "_" + name.replace("address", "addr").replace("broadcast", "bcast"),
                    address.get(name)));
    return address;
  }

  private static Row inet(String line) {
    Matcher inet = INET.matcher(line);
    if (!inet.matches()) {
      throw Malformed.expected("an IPv4 address");
    }
    String mask = inet.group(3);
    if (inet.group(2) != null) {
      mask = dotted(-1L << (32 - Integer.parseInt(inet.group(2))));
    } else if (mask != null && mask.startsWith("0x")) {
      mask = dotted(Long.parseLong(mask.substring(2), 16));
    }
    Row.Builder row =
        Row.builder().put("address", inet.group(1)).put("mask", mask).put("broadcast", null);
    BROADCAST.find(line, row);
    return row.build();
  }

  private static String dotted(long bits) {
    return ((bits >> 24) & 255)
        + "."
        + ((bits >> 16) & 255)
        + "."
        + ((bits >> 8) & 255)
        + "."
        + (bits & 255);
  }
}

package dev.bcl.parsers.network;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Dialect;
import dev.bcl.parsers.reading.Epochs;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Schema;
import dev.bcl.parsers.reading.Shape;
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import org.osgi.service.component.annotations.Component;

/** Windows' {@code ipconfig}, in English: one record with its adapters. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "ipconfig")
@ParserOf(name = "ipconfig", programs = "ipconfig")
public final class IpconfigParser extends BuiltInParser {
  private static final Regex ADAPTER = Regex.of("((.+?) adapter (.+)):\\s*");
  private static final Regex SETTING = Regex.of("\\s{1,12}(\\S.*?)[ .]*[ .]:(?: (.*))?");
  private static final Shape ADDRESS =
      Shape.of("([^%(]+)(?:%(\\d+))?(?:\\((.*)\\))?", "address prefix_length:number? status");
  private static final Schema SCHEMA =
      Schema.of(Kind.FILLED)
          .with(
              Kind.BOOLEAN,
              "ip_routing_enabled wins_proxy_enabled dhcp_enabled autoconfiguration_enabled netbios_over_tcpip");

  /** The fields that are always there; those that end in brackets are lists. */
  private static final String HOST =
      "host_name primary_dns_suffix node_type ip_routing_enabled wins_proxy_enabled dns_suffix_search_list[] adapters[] extras[]";

  private static final String DETAILS =
      "name_long name type connection_specific_dns_suffix connection_specific_dns_suffix_search_list[] description physical_address dhcp_enabled autoconfiguration_enabled"
          + " ipv6_addresses[] temporary_ipv6_addresses[] link_local_ipv6_addresses[] ipv4_addresses[] default_gateways[] dhcp_server dhcpv6_iaid dhcpv6_client_duid dns_servers[]"
          + " primary_wins_server lease_expires lease_obtained netbios_over_tcpip media_state extras[]";

  @Override
  protected boolean speaks(Dialect dialect) {
    return dialect == Dialect.WINDOWS;
  }

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.operands().stream().allMatch("/all"::equalsIgnoreCase);
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.single(
        title -> {
          if (!title.contains("IP Configuration")) {
            throw Malformed.expected("\"Windows IP Configuration\"");
          }
          Row.Builder host = section(HOST, in);
          List<Row> adapters = new ArrayList<>();
          for (String line = in.nextFilled(); line != null; line = in.nextFilled()) {
            Matcher adapter = ADAPTER.matcher(line);
            if (!adapter.matches()) {
              throw Malformed.expected("an adapter");
            }
            adapters.add(
                section(DETAILS, in)
                    .put("name_long", adapter.group(1))
                    .put("type", adapter.group(2))
                    .put("name", adapter.group(3))
                    .build());
          }
          return host.put("adapters", adapters).build();
        });
  }

  private static Row.Builder section(String fields, Input in) throws IOException {
    Row.Builder row = Row.builder();
    Map<String, List<Object>> lists = new HashMap<>();
    for (String field : Words.split(fields)) {
      row.put(field.replace("[]", ""), null);
      if (field.endsWith("[]")) {
        lists.put(field.replace("[]", ""), new ArrayList<>());
      }
    }
    Predicate<String> inside = line -> line.isBlank() || Words.isIndented(line);
    for (String line = in.nextIf(inside); line != null; line = in.nextIf(inside)) {
      if (line.isBlank()) {
        continue;
      }
      Matcher setting = SETTING.matcher(line);
      if (!setting.matches()) {
        throw Malformed.expected("a setting");
      }
      List<String> texts = new ArrayList<>(List.of(Objects.toString(setting.group(2), "")));
      texts.addAll(in.takeWhile(next -> inside.test(next) && !SETTING.matches(next)));
      put(
          row,
          lists,
          Words.fieldName(setting.group(1)),
          texts.stream().map(String::strip).filter(text -> !text.isEmpty()).toList(),
          in);
    }
    lists.forEach(row::put);
    return row;
  }

  private static void put(
      Row.Builder row,
      Map<String, List<Object>> lists,
      String label,
      List<String> texts,
      Input in) {
    String text = String.join(" ", texts);
    List<Object> ipv4 = lists.getOrDefault("ipv4_addresses", new ArrayList<>());
    List<Object> list = lists.get(label.equals("default_gateway") ? "default_gateways" : label);
    // Windows XP has one label for both families.
    List<Object> ipv6 = lists.get(label.equals("ip_address") ? "ipv6_addresses" : label + "es");
    if (label.matches("(autoconfiguration_)?ip(v4)?_address") && !text.contains(":")) {
      ipv4.add(
          ADDRESS
              .read(text, "an address")
              .put("subnet_mask", null)
              .put("autoconfigured", label.startsWith("auto"))
              .build());
    } else if (label.equals("subnet_mask")
        && !ipv4.isEmpty()
        && ipv4.get(ipv4.size() - 1) instanceof Row address) {
      ipv4.set(ipv4.size() - 1, address.toBuilder().put("subnet_mask", text).build());
    } else if (ipv6 != null) {
      ipv6.add(ADDRESS.read(text, "an address").build());
    } else if (list != null) {
      list.addAll(texts);
    } else if (row.has(label)) {
      SCHEMA.put(row, label, text);
      if (label.startsWith("lease_")) {
        row.put(label + "_epoch", in.epochs().local(text))
            .put(label + "_iso", Epochs.wallClock(text));
      }
    } else {
      Objects.requireNonNull(lists.get("extras")).add(Row.builder().put(label, text).build());
    }
  }
}

package dev.bcl.parsers.network;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Dialect;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Shape;
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * {@code ping}: one record with its responses or, for a live ping with no end, a row for each
 * response as it comes.
 */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "ping")
@ParserOf(
    name = "ping",
    programs = {"ping", "ping4", "ping6"})
public final class PingParser extends BuiltInParser {
  private static final String STAMP = "(?:\\[([\\d.]+)\\] )?";
  private static final Shape[] OPENINGS = {
    Shape.of(
        "PING6?\\((\\d+)=.*\\) (\\S+) --> (\\S+)", "data_bytes:number source_ip destination_ip"),
    Shape.of(
        "PING [^(]*\\((?:\\S+ \\()?([^()\\s]+)\\)+(?: from .*?)?:? (\\d+)(?:\\(\\d+\\))? (?:bytes of data\\.|data bytes).*",
        "destination_ip data_bytes:number")
  };
  private static final Shape[] SUMMARY = {
    Shape.of("^PATTERN: (\\S+)", "pattern"),
    Shape.of("^--- (\\S+)? ping6? statistics", "destination?"),
    Shape.of(
        "^(\\d+) packets transmitted, (\\d+) (?:packets )?received,(?: \\+?(\\d+) duplicates,)?(?: \\+(\\d+) corrupted,)?(?: \\+(\\d+) errors,)?(?: ([\\d.]+)% packet loss)?(?:, time (\\d+)ms)?",
        "packets_transmitted:number packets_received:number duplicates:number? corrupted:number? errors:number? packet_loss_percent:number time_ms:number?"),
    Shape.of(
        "^(?:rtt|round-trip) \\S+ = ([\\d.]+)/([\\d.]+)/([\\d.]+)(?:/([\\d.]+|-?nan))? ms",
        "round_trip_ms_min:number round_trip_ms_avg:number round_trip_ms_max:number round_trip_ms_stddev:mixed"),
    Shape.of("^(?:pipe \\d+|ipg/ewma )", "")
  };
  private static final String REPLY =
      "(\\d+) bytes from (?:\\S+ \\()?([^()\\s]+?)\\)?[:,] (?:icmp_)?[sr]eq=(\\d+) (?:ttl|hlim)=(\\d+)(?: time[=<]([\\d.]+) ms)?.*";
  private static final String REPLY_FIELDS =
      "bytes:number response_ip icmp_seq:number ttl:number time_ms:number";
  private static final Shape LINUX_REPLY =
      Shape.of(STAMP + REPLY, "timestamp:number " + REPLY_FIELDS);
  private static final Shape BSD_REPLY = Shape.of(REPLY, REPLY_FIELDS);
  private static final Shape LINUX_TIMEOUT =
      Shape.of(STAMP + "no answer yet for icmp_seq=(\\d+)", "timestamp:number icmp_seq:number");
  private static final Shape BSD_TIMEOUT =
      Shape.of("Request timeout for icmp_seq[ =](\\d+)", "icmp_seq:number");
  private static final Shape LINUX_ERROR =
      Shape.of(
          STAMP + "From (?:\\S+ \\()?([^()\\s]+?)\\)?:? icmp_seq=(\\d+) (.*)",
          "timestamp:number response_ip icmp_seq:number type");
  private static final Shape BSD_ERROR =
      Shape.of(
          "(\\d+) bytes from (?:\\S+ \\()?([\\d.]+)\\)?: ([A-Z].*)",
          "bytes:number response_ip type");
  private static final Shape IP_HEADER =
      Shape.of(
          " *(\\p{XDigit}+) +".repeat(10) + "(\\S+) +(\\S+).*",
          "vr:hex hl:hex tos:hex len:hex id:hex flg:hex off:hex ttl:hex pro:hex cks:hex src dst");

  @Override
  protected Flags flags() {
    return Flags.of("46bDLnOqrc:i:I:l:m:M:p:Q:s:S:t:w:W:", "");
  }

  @Override
  protected boolean speaks(Dialect dialect) {
    return dialect != Dialect.WINDOWS;
  }

  @Override
  protected Values read(Input in) throws IOException {
    Run run = new Run(in);
    if (in.isLive() && !in.arguments().has("-c", "-w")) {
      return in.rows(run::response);
    }
    List<Value> responses =
        in.rows(run::response)
            .filter(
                row ->
                    !(run.linux
                        && ((Row) row).get("ttl") == null
                        && ((Row) row).get("response_ip") != null))
            .toList();
    if (!run.opened) {
      return Values.from(List.of());
    }
    if (run.summary.has("packets_transmitted") && !run.summary.has("duplicates")) {
      run.summary.put("duplicates", 0);
    }
    return Values.of(run.summary.put("responses", responses).build());
  }

  private static final class Run {
    private final Input in;
    private final Row.Builder summary =
        Row.builder().put("destination_ip", null).put("data_bytes", null).put("pattern", null);
    private final BitSet answered = new BitSet();
    private boolean opened;
    private boolean linux;

    Run(Input in) {
      this.in = in;
    }

    /** BSD's ping6 does not mark duplicates. Numbers come round again after 16 bits. */
    private boolean isRepeated(String sequence) {
      int number = new BigInteger(sequence).intValue() & 0xffff;
      boolean seen = answered.get(number);
      answered.set(number);
      answered.clear(number ^ 0x8000);
      return seen;
    }

    @Nullable Row response(String text) throws IOException {
      String line = text.stripTrailing();
      if (Arrays.stream(OPENINGS).anyMatch(shape -> shape.match(line, summary))) {
        opened = true;
        linux =
            line.startsWith("PING ") && !line.matches("[^:]*\\)(?: from \\S+)?: \\d+ data bytes.*");
        return null;
      }
      if (Arrays.stream(SUMMARY).anyMatch(shape -> shape.find(line, summary))) {
        return null;
      }
      if (!opened) {
        throw Malformed.expected("the opening line of ping");
      }
      Row.Builder row = Row.builder().put("type", "timeout");
      if ((linux ? LINUX_REPLY : BSD_REPLY).match(line, row)) {
        boolean repeated = !linux && isRepeated(row.build().text("icmp_seq"));
        return row.put("type", "reply").put("duplicate", repeated || line.contains("DUP!")).build();
      }
      if (LINUX_TIMEOUT.match(line, row)) {
        return row.build();
      }
      if (BSD_TIMEOUT.match(line, row)) {
        return row.put("duplicate", false).build();
      }
      if (!(linux ? LINUX_ERROR : BSD_ERROR).match(line, row)) {
        if (!line.contains(" bytes from ")) {
          in.warn(line);
          return null;
        }
        return row.put("type", "unparsable_line").put("unparsed_line", text).build();
      }
      if (!linux && in.nextIf(next -> next.startsWith("Vr HL")) != null) {
        IP_HEADER.match(Objects.toString(in.next(), ""), row);
      }
      return row.put("type", Words.fieldName(row.build().text("type"))).build();
    }
  }
}

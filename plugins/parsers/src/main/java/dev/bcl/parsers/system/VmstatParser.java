package dev.bcl.parsers.system;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Dialect;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Schema;
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code vmstat} and {@code vmstat -d}, as Linux prints them. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "vmstat")
@ParserOf(name = "vmstat", programs = "vmstat")
public final class VmstatParser extends BuiltInParser {
  private static final Schema SCHEMA =
      Schema.of(Kind.NUMBER)
          .with(Kind.TEXT, "disk")
          .naming(
              "r runnable_procs b uninterruptible_sleeping_procs swpd virtual_mem_used free free_mem buff buffer_mem cache cache_mem inact inactive_mem"
                  + " active active_mem si swap_in so swap_out bi blocks_in bo blocks_out in interrupts cs context_switches us user_time sy system_time"
                  + " id idle_time wa io_wait_time st stolen_time gu guest_time");
  private static final List<String> DISK =
      Words.split(
          "disk total_reads merged_reads sectors_read reading_ms total_writes merged_writes sectors_written writing_ms current_io io_seconds");

  @Override
  protected Flags flags() {
    return Flags.of(
        "adntwyS:", "--active --disk --one-header --timestamp --wide --no-first --unit=");
  }

  @Override
  protected boolean speaks(Dialect dialect) {
    return dialect.isLinux();
  }

  @Override
  protected Values read(Input in) throws IOException {
    String banner = in.nextFilled();
    if (banner == null) {
      return Values.from(List.of());
    }
    if (!isBanner(banner)) {
      throw Malformed.expected("the heading of vmstat");
    }
    boolean disks = banner.startsWith("disk");
    boolean stamped = banner.contains("timestamp");
    return in.rowsUnder(
        heading -> {
          List<String> labels = Words.split(heading);
          String zone = stamped ? labels.remove(labels.size() - 1) : null;
          List<String> names = disks ? DISK : labels.stream().map(SCHEMA::name).toList();
          return line -> {
            if (isBanner(line) || Words.split(line).containsAll(labels)) {
              return null;
            }
            List<String> cells = Words.split(line, names.size() + 1);
            String stamp = stamped ? cells.remove(cells.size() - 1) : null;
            Row.Builder row = SCHEMA.words(names, String.join(" ", cells));
            for (String field : List.of("buffer_mem", "cache_mem", "inactive_mem", "active_mem")) {
              if (!disks && !row.has(field)) {
                row.put(field, null);
              }
            }
            row.put("timestamp", stamp).put("timezone", zone);
            return (stamped ? in.epochs().put(row, "epoch", stamp + " " + zone) : row).build();
          };
        });
  }

  private static boolean isBanner(String line) {
    return line.matches("-*(procs|disk)-* -.*");
  }
}

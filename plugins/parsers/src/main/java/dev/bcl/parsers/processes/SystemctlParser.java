package dev.bcl.parsers.processes;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Columns;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Schema;
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import org.osgi.service.component.annotations.Component;

/** {@code systemctl list-units}, which is also plain {@code systemctl}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "systemctl")
@ParserOf(name = "systemctl", programs = "systemctl")
public final class SystemctlParser extends BuiltInParser {
  private static final Schema SCHEMA = Schema.of(Kind.TEXT);
  private static final Regex MARK = Regex.of("^\\s*[●○×↻*] ");
  private static final Regex LEGEND =
      Regex.of(
          "(?:Legend: |\\s*)(?:LOAD|ACTIVE|SUB|JOB) +[=→].*|\\d+ loaded units? listed.*|To show all .*");
  private static final Regex JOB =
      Regex.of("(start|stop|restart|reload|try-restart|verify-active) +(.*)");

  @Override
  protected Flags flags() {
    return Flags.of(
        "alt:", "--all --full --failed --user --system --no-pager --plain --type= --state=");
  }

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.operands().isEmpty() || arguments.operand(0).equals("list-units");
  }

  @Override
  protected Values read(Input in) throws IOException {
    in.withoutColour().takeWhile(line -> line.isBlank() || LEGEND.matches(line));
    return in.rowsUnder(
        heading -> {
          List<String> all =
              Columns.under(heading, SCHEMA).requiring("unit", "load", "description").names();
          List<String> names = all.stream().filter(name -> !name.equals("job")).toList();
          return line -> {
            if (LEGEND.matches(line)) {
              return null;
            }
            List<String> cells = Words.split(MARK.matcher(line).replaceFirst(""), names.size());
            if (cells.size() < names.size() - 1 || !cells.get(0).contains(".")) {
              throw Malformed.expected("a unit");
            }
            Row.Builder row = SCHEMA.row(names, cells);
            if (all.contains("job")) {
              Matcher job = JOB.matcher(cells.get(cells.size() - 1));
              row.put("job", job.matches() ? job.group(1) : null);
              if (job.matches()) {
                row.put("description", job.group(2));
              }
            }
            return row.build();
          };
        });
  }
}

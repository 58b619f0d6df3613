package dev.bcl.parsers.processes;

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
import dev.bcl.parsers.reading.Shape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** A user's crontab: one record with its variables and its schedule. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "crontab")
@ParserOf(name = "crontab", programs = "crontab")
public final class CrontabParser extends BuiltInParser {
  private static final Shape VARIABLE = Shape.of("([A-Za-z_]\\w*)\\s*=\\s*(.*)", "name value");
  private static final Shape SHORTCUT = Shape.of("@(\\w+)\\s+(.+)", "occurrence command");
  private static final Shape TIMED =
      Shape.of(
          "([-\\d*~]\\S*)\\s+([\\d*~]\\S*)\\s+(\\S+)\\s+(\\S+)\\s+(\\S+)\\s+(.+)",
          "minute:list hour:list day_of_month:list month:list day_of_week:list command");

  @Override
  protected Flags flags() {
    return Flags.of("lu:", "");
  }

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.has("-l");
  }

  @Override
  protected Values read(Input in) throws IOException {
    List<Row> variables = new ArrayList<>();
    List<Row> timed = new ArrayList<>();
    List<Row> shortcuts = new ArrayList<>();
    for (String line = in.nextFilled(); line != null; line = in.nextFilled()) {
      if (!line.strip().startsWith("#")) {
        Row row =
            Shape.first(line.strip(), "a job or a variable", VARIABLE, SHORTCUT, TIMED).build();
        (row.get("name") != null ? variables : row.get("minute") != null ? timed : shortcuts)
            .add(row);
      }
    }
    // jc's order: of two settings of a variable, the last comes first.
    Collections.reverse(variables);
    Collections.reverse(shortcuts);
    timed.addAll(shortcuts);
    return Values.of(Row.builder().put("variables", variables).put("schedule", timed).build());
  }
}

package dev.bcl.parsers.system;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Dialect;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Schema;
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.osgi.service.component.annotations.Component;

/** {@code iostat}, as sysstat prints it: rows for the processor and for each device. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "iostat")
@ParserOf(name = "iostat", programs = "iostat")
public final class IostatParser extends BuiltInParser {
  private static final Schema SCHEMA = Schema.of(Kind.NUMBER).with(Kind.TEXT, "device");
  private static final Regex BANNER = Regex.of("Linux .*|\\d+[-/]\\d+[-/]\\d+[ T]\\d+:.*");

  @Override
  protected Flags flags() {
    return Flags.of("cdkmxyzNsp", "");
  }

  @Override
  protected boolean speaks(Dialect dialect) {
    return dialect.isLinux();
  }

  @Override
  protected Values read(Input in) throws IOException {
    List<String> names = new ArrayList<>();
    return in.rows(
        line -> {
          if (line.startsWith("avg-cpu:") || line.startsWith("Device")) {
            names.clear();
            names.addAll(SCHEMA.names(line.replace("avg-cpu:", "").replace("%", "percent_")));
            return null;
          }
          if (BANNER.matches(line)) {
            return null;
          }
          if (names.isEmpty()) {
            throw Malformed.expected("the heading of iostat");
          }
          boolean device = names.contains("device");
          // A long name has a line to itself.
          String whole =
              device && Words.split(line).size() == 1
                  ? line + " " + Objects.toString(in.next(), "")
                  : line;
          return SCHEMA.words(names, whole).put("type", device ? "device" : "cpu").build();
        });
  }
}

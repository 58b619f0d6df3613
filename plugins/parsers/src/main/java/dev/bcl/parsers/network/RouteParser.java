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
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code route}, as Linux prints it. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "route")
@ParserOf(name = "route", programs = "route")
public final class RouteParser extends BuiltInParser {
  private static final Schema SCHEMA =
      Schema.of(Kind.TEXT)
          .naming("flag flags met metric if iface")
          .with(Kind.NUMBER, "metric ref use mss window irtt");

  @Override
  protected Flags flags() {
    return Flags.of("nevN46FA:", "--numeric --extend --verbose");
  }

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.operands().isEmpty();
  }

  @Override
  protected Values read(Input in) throws IOException {
    List<String> names = new ArrayList<>();
    return in.rows(
        line -> {
          if (line.startsWith("Kernel ")) {
            return null;
          }
          if (line.startsWith("Destination ")) {
            names.clear();
            names.addAll(SCHEMA.names(line.replace("Next Hop", "Next_Hop")));
            return null;
          }
          if (names.isEmpty()) {
            throw Malformed.expected("the heading of route");
          }
          Row.Builder row = SCHEMA.words(names, line);
          return row.put("flags_pretty", RouteFlags.linux(row.build().text("flags"))).build();
        });
  }
}

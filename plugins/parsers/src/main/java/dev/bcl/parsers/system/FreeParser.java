package dev.bcl.parsers.system;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Columns;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Schema;
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code free}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "free")
@ParserOf(name = "free", programs = "free")
public final class FreeParser extends BuiltInParser {
  private static final Schema SCHEMA = Schema.of(Kind.NUMBER);

  @Override
  protected Flags flags() {
    return Flags.of(
        "bkmghwltvs:c:",
        "--bytes --kilo --mega --giga --tera --kibi --mebi --gibi --tebi --human --si --wide --lohi --total --committed --seconds= --count=");
  }

  @Override
  protected Values read(Input in) throws IOException {
    // Without an i, old versions mean 1024 and --si means 1000. Saved text does not tell, and is
    // read as jc reads it.
    Kind size = in.isLive() && !in.arguments().has("--si") ? Kind.SIZE : Kind.SI_SIZE;
    return in.rowsUnder(
        heading -> {
          List<String> names = Columns.under(heading, SCHEMA).requiring("total", "used").names();
          return line -> {
            if (line.equals(heading)) {
              return null;
            }
            int colon = line.indexOf(':');
            List<String> cells = Words.split(line.substring(colon + 1));
            if (colon < 0 || cells.size() > names.size()) {
              throw Malformed.expected("a kind of memory and its amounts");
            }
            Row.Builder row = Row.builder().put("type", line.substring(0, colon).strip());
            // The line of old versions that corrects for the cache has no total.
            int first = line.startsWith("-/+") ? 1 : 0;
            for (int i = 0; i < cells.size() && first + i < names.size(); i++) {
              row.put(
                  names.get(first + i),
                  (cells.get(i).matches("-?\\d+") ? Kind.NUMBER : size).read(cells.get(i)));
            }
            return row.build();
          };
        });
  }
}

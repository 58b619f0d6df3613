package dev.bcl.parsers.system;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import java.io.IOException;
import java.util.regex.Matcher;
import org.osgi.service.component.annotations.Component;

/** {@code /etc/os-release}: one record, with the file's own names. */
@Component(service = Decoder.class)
@Decodes(name = "os-release")
public final class OsReleaseParser extends BuiltInParser {
  private static final Regex SETTING =
      Regex.of("\\s*(\\w+)\\s*=\\s*(?:\"(.*)\"|'(.*)'|([^\"']*?))\\s*");
  private static final Regex ESCAPED = Regex.of("\\\\([\"$\\\\\\x60])");

  @Override
  protected Values read(Input in) throws IOException {
    Row.Builder row = Row.builder();
    for (String line = in.nextFilled(); line != null; line = in.nextFilled()) {
      if (line.strip().startsWith("#")) {
        continue;
      }
      Matcher setting = SETTING.matcher(line);
      if (!setting.matches()) {
        throw Malformed.expected("NAME=value");
      }
      row.put(
          setting.group(1),
          setting.group(2) != null
              ? ESCAPED.matcher(setting.group(2)).replaceAll("$1")
              : setting.group(setting.group(3) != null ? 3 : 4));
    }
    return Values.of(row.build());
  }
}

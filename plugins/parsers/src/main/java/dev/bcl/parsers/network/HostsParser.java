package dev.bcl.parsers.network;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Shape;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** {@code /etc/hosts} and {@code getent hosts}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "hosts")
@ParserOf(name = "hosts", programs = "getent")
public final class HostsParser extends BuiltInParser {
  private static final Shape HOST =
      Shape.of("\\s*([\\p{XDigit}.:]+(?:%\\S+)?)\\s+([^#\\s][^#]*)(?:#.*)?", "ip hostname:words");

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.operand(0).equals("hosts");
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.rows(
        line ->
            line.strip().startsWith("#")
                ? null
                : HOST.read(line, "an address and its names").build());
  }
}

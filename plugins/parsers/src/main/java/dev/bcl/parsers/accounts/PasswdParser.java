package dev.bcl.parsers.accounts;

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

/** {@code /etc/passwd} and {@code getent passwd}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "passwd")
@ParserOf(name = "passwd", programs = "getent")
public final class PasswdParser extends BuiltInParser {
  private static final Shape USER =
      Shape.of(
          "([^:]*):([^:]*):([^:]*):([^:]*):([^:]*):([^:]*):([^:]*?)\\s*",
          "username password uid:number gid:number comment home shell");

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.operand(0).equals("passwd");
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.rows(
        line -> line.startsWith("#") ? null : USER.read(line, "a user's seven fields").build());
  }
}

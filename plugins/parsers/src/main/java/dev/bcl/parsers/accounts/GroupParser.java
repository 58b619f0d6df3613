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

/** {@code /etc/group} and {@code getent group}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "group")
@ParserOf(name = "group", programs = "getent")
public final class GroupParser extends BuiltInParser {
  private static final Shape GROUP =
      Shape.of("([^:]*):([^:]*):([^:]*):([^:]*)", "group_name password gid:number members:list");

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.operand(0).equals("group");
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.rows(
        line -> line.startsWith("#") ? null : GROUP.read(line, "a group's four fields").build());
  }
}

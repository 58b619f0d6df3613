package dev.bcl.parsers.system;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Shape;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** {@code lsmod}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "lsmod")
@ParserOf(name = "lsmod", programs = "lsmod")
public final class LsmodParser extends BuiltInParser {
  private static final Shape MODULE =
      Shape.of(
          "(\\S+) +(\\d+) +(-?\\d+|-)(?: +([^\\s(]\\S*))?(?: +\\(.*\\))?\\s*",
          "module size:size used:number by:list?");

  @Override
  protected Values read(Input in) throws IOException {
    return in.rows(
        line -> line.startsWith("Module ") ? null : MODULE.read(line, "a module").build());
  }
}

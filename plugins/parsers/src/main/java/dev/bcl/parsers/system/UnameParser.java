package dev.bcl.parsers.system;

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
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** {@code uname -a}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "uname")
@ParserOf(name = "uname", programs = "uname")
public final class UnameParser extends BuiltInParser {
  private static final String START = "(\\S+) (\\S+) (\\S+) ";
  private static final String NAMES = "kernel_name node_name kernel_release kernel_version machine";
  private static final Shape BSD =
      Shape.of("(Darwin|\\w*BSD|DragonFly) (\\S+) (\\S+) (.+) (\\S+)", NAMES);
  private static final String MACHINE =
      "(x86_64|i\\d86|aarch64\\w*|arm\\w*|ppc\\w*|s390x?|mips\\w*|riscv\\d+|loongarch64|sparc\\w*)";
  private static final Shape LONG =
      Shape.of(
          START + "(.+?) " + MACHINE + " (.+) (\\S+) (\\S+)",
          NAMES + " processor hardware_platform operating_system");

  /** GNU leaves out the processor and the platform where it does not know them. */
  private static final Shape SHORT =
      Shape.of(
          START + "(.+) (\\S+) (\\S*Linux|GNU\\S*|Android|Toybox|Cygwin|Msys)",
          NAMES + " operating_system");

  private static final Shape SOLARIS =
      Shape.of(
          "(SunOS) (\\S+) (\\S+) (\\S+) (\\S+) (\\S+) (\\S+)(?: (\\S+))?",
          NAMES + " processor hardware_platform operating_system?");

  @Override
  protected Flags flags() {
    return Flags.of("a", "--all");
  }

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.has("-a", "--all");
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.single(
        line -> {
          Row.Builder row =
              Shape.first(Words.squeeze(line), "the output of uname -a", SOLARIS, LONG, BSD, SHORT);
          if (row.has("operating_system") && !row.has("processor")) {
            row.put("processor", "unknown").put("hardware_platform", "unknown");
          }
          return row.build();
        });
  }
}

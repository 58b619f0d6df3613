package dev.bcl.parsers.processes;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Dialect;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Shape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code env} and {@code printenv}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "env")
@ParserOf(
    name = "env",
    programs = {"env", "printenv"})
public final class EnvParser extends BuiltInParser {
  private static final Shape EXACT = Shape.of("([^=]*)=(.*)", "name value");
  private static final Regex START = Regex.of("[^\\s=]+=");

  /** One variable's limit on Linux. */
  private static final int LONGEST_VARIABLE = 1 << 17;

  @Override
  protected Flags flags() {
    return Flags.of("0", "--null");
  }

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.operands().isEmpty();
  }

  @Override
  protected List<String> rewrite(Arguments arguments, Dialect dialect) {
    return arguments.words().isEmpty() && dialect == Dialect.GNU
        ? List.of("-0")
        : arguments.words();
  }

  /** The environment is what is being asked for. */
  @Override
  protected NativeCommand withEnvironment(NativeCommand command) {
    return command;
  }

  @Override
  protected Values read(Input in) throws IOException {
    boolean exact = in.splitAtNul(LONGEST_VARIABLE);
    return in.rows(
        line -> {
          List<String> lines = new ArrayList<>(List.of(line));
          if (!exact) {
            if (!START.matcher(line).lookingAt()) {
              throw Malformed.expected("NAME=value");
            }
            lines.addAll(in.takeWhile(next -> !START.matcher(next).lookingAt()));
            while (in.peek() == null && lines.get(lines.size() - 1).isEmpty()) {
              lines.remove(lines.size() - 1);
            }
          }
          return EXACT.read(String.join("\n", lines), "NAME=value").build();
        });
  }
}

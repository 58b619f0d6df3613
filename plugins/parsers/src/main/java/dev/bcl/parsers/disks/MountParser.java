package dev.bcl.parsers.disks;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Epochs;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Shape;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** {@code mount}, where it lists. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "mount")
@ParserOf(name = "mount", programs = "mount")
public final class MountParser extends BuiltInParser {
  private static final Shape LINUX =
      Shape.of(
          "(.+?) on (/.*|\\S+) type (\\S+) \\((.*)\\)(?: \\[(.*)\\])?\\s*",
          "filesystem mount_point type options:list label?");
  private static final Shape BSD =
      Shape.of("(.+?) on (/.*) \\((.*)\\)\\s*", "filesystem mount_point options:list");

  private static final Shape AIX =
      Shape.of(
          "(\\S*) +(\\S+) +(/.*?) +(\\S+) +" + Epochs.MONTH + " +\\d+ \\d\\d:\\d\\d *(.*)",
          "node filesystem mount_point type options:list");
  private static final Regex AIX_HEADING = Regex.of(" *node +mounted .*|-{8} [- ]+");

  @Override
  protected Flags flags() {
    return Flags.of("lt:", "--show-labels --types=");
  }

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.operands().isEmpty();
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.rows(
        line ->
            AIX_HEADING.matches(line)
                ? null
                : withNodeInName(
                    Shape.first(line, "a mounted file system", LINUX, BSD, AIX).build()));
  }

  /** AIX has a column for the server, which others write before the path. */
  private static Row withNodeInName(Row read) {
    Row.Builder row = Row.builder();
    read.names().stream()
        .filter(name -> !name.equals("node"))
        .forEach(name -> row.put(name, read.get(name)));
    if (!read.text("node").isEmpty()) {
      row.put("filesystem", read.text("node") + ":" + read.text("filesystem"));
    }
    return row.build();
  }
}

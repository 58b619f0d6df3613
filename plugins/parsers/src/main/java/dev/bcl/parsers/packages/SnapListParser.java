package dev.bcl.parsers.packages;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Columns;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Schema;
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code snap list}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "snap-list")
@ParserOf(name = "snap-list", programs = "snap")
public final class SnapListParser extends BuiltInParser {
  private static final Schema SCHEMA = Schema.of(Kind.KNOWN).with(Kind.MIXED, "rev");

  /** The marks of verified and starred publishers, in Unicode and in ASCII. */
  private static final Regex MARK = Regex.of("(?:✓|✪|\\*+)$");

  @Override
  protected Flags flags() {
    return Flags.of("", "--all --color=never --color=auto --unicode=*");
  }

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.operand(0).equals("list");
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.withoutColour()
        .rowsUnder(
            heading -> {
              List<String> names =
                  Columns.under(heading, SCHEMA).requiring("name", "version", "rev").names();
              return line -> {
                Row read = SCHEMA.words(names, line).build();
                String publisher = read.text("publisher");
                return read.toBuilder()
                    .put("publisher", Kind.KNOWN.read(MARK.matcher(publisher).replaceFirst("")))
                    .put("notes", Words.commaSeparated(read.text("notes")))
                    .put("verified", publisher.endsWith("✓") || publisher.endsWith("**"))
                    .build();
              };
            });
  }
}

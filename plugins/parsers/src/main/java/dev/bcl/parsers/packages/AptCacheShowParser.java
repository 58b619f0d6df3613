package dev.bcl.parsers.packages;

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
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Schema;
import dev.bcl.parsers.reading.Stanza;
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** {@code apt-cache show}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "apt-cache-show")
@ParserOf(name = "apt-cache-show", programs = "apt-cache")
public final class AptCacheShowParser extends BuiltInParser {
  private static final Schema SCHEMA =
      Schema.of(Kind.TEXT)
          .with(Kind.MIXED, "epoch size installed_size")
          .with(Kind.LIST, "depends pre_depends recommends suggests conflicts breaks tag replaces");

  @Override
  protected Flags flags() {
    return Flags.of("aq", "--all-versions --no-all-versions");
  }

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.operand(0).equals("show");
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.rows(
        first -> {
          Row.Builder row = Row.builder();
          Stanza.read(first, in, String::isEmpty, (field, line) -> Words.isIndented(line))
              .forEach(
                  (field, lines) ->
                      SCHEMA.put(
                          row,
                          field.matches("description_(?!md5).*") ? "description" : field,
                          String.join(" ", lines)));
          return row.build();
        });
  }
}

package dev.bcl.parsers.accounts;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Shape;
import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import org.osgi.service.component.annotations.Component;

/** {@code id}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "id")
@ParserOf(name = "id", programs = "id")
public final class IdParser extends BuiltInParser {
  private static final Regex FIELD = Regex.of("(?:^| )(e?[ug]id|groups|context)=");
  private static final Regex COMMA = Regex.of(",(?=\\d+(?:[(,]|$))");
  private static final Shape IDENTITY = Shape.of("(-?\\d+)(?:\\((.*)\\))?", "id:number name");
  private static final Shape CONTEXT =
      Shape.of("([^:]*):([^:]*):([^:]*)(?::(.*))?", "user role type level");

  @Override
  protected Flags flags() {
    return Flags.of("a", "");
  }

  @Override
  protected Values read(Input in) throws IOException {
    if (in.arguments().operands().size() > 1) {
      return in.rows(IdParser::user);
    }
    return in.single(IdParser::user);
  }

  private static Row user(String line) {
    if (!line.startsWith("uid=")) {
      throw Malformed.expected("uid=…");
    }
    List<MatchResult> fields = FIELD.matcher(line).results().toList();
    Row.Builder row = Row.builder();
    for (int i = 0; i < fields.size(); i++) {
      String text =
          line.substring(
                  fields.get(i).end(),
                  i + 1 < fields.size() ? fields.get(i + 1).start() : line.length())
              .strip();
      String name = fields.get(i).group(1);
      row.put(
          name,
          switch (name) {
            case "groups" -> COMMA.split(text).stream().map(IdParser::identity).toList();
            case "context" -> CONTEXT.read(text, "a security context").build();
            default -> identity(text);
          });
    }
    return row.build();
  }

  private static Row identity(String text) {
    return IDENTITY.read(text, "a number and its name").build();
  }
}

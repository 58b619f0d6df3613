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
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Stanza;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** {@code pip show}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "pip-show")
@ParserOf(
    name = "pip-show",
    programs = {"pip", "pip3"})
public final class PipShowParser extends BuiltInParser {
  /** A licence is often pasted whole, with lines that look like labels. */
  private static final Regex AFTER_LICENCE =
      Regex.of("(?:Location|License-Expression|Requires|Required-by):.*");

  private static final Set<String> LISTS =
      Set.of("files", "classifiers", "entry_points", "project_urls");

  @Override
  protected Flags flags() {
    return Flags.of("fv", "--files --verbose --disable-pip-version-check");
  }

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.operand(0).equals("show");
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.rows(
        first -> {
          if (first.equals("---")) {
            return null;
          }
          Row.Builder row = Row.builder();
          Stanza.read(
                  first,
                  in,
                  "---"::equals,
                  (field, line) ->
                      field.equals("license")
                          ? !AFTER_LICENCE.matches(line)
                          : !Stanza.isLabelled(line))
              .forEach(
                  (field, lines) -> {
                    List<String> more =
                        lines.stream()
                            .skip(1)
                            .filter(line -> !line.isEmpty())
                            .map(String::strip)
                            .toList();
                    row.put(
                        field,
                        LISTS.contains(field)
                            ? more
                            : Kind.FILLED.read(
                                more.isEmpty()
                                    ? lines.get(0)
                                    : lines.get(0) + "\n" + String.join("\n", more)));
                  });
          return row.build();
        });
  }
}

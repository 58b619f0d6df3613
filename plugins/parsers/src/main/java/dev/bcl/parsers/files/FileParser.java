package dev.bcl.parsers.files;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Escapes;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import org.osgi.service.component.annotations.Component;

/** {@code file}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "file")
@ParserOf(name = "file", programs = "file")
public final class FileParser extends BuiltInParser {
  private static final Regex PADDED = Regex.of(": {2,}");

  @Override
  protected Flags flags() {
    return Flags.of(
        "iLhzsp",
        "--mime --mime-type --mime-encoding --dereference --no-dereference --uncompress --special-files");
  }

  /** The type {@code file} is that of the instances of FILES. */
  @Override
  protected List<String> types() {
    return List.of("file-type");
  }

  @Override
  protected Values read(Input in) throws IOException {
    Set<String> operands = Set.copyOf(in.arguments().operands());
    return in.rows(
        new Input.RowReader() {
          private int typeColumn;

          @Override
          public Row read(String line) {
            int colon = separator(line, operands, typeColumn);
            String type = line.substring(colon + 1).stripLeading();
            typeColumn = line.length() - type.length();
            String name = line.substring(0, colon);
            return Row.builder()
                .put(
                    "filename",
                    in.isLive() && !operands.contains(name) ? Escapes.unescape(name) : name)
                .put("type", type.strip())
                .build();
          }
        });
  }

  /**
   * Names and types both may hold a colon: go by the arguments, else by the padding that aligns the
   * types.
   */
  private static int separator(String line, Set<String> operands, int typeColumn) {
    for (int at = line.lastIndexOf(": "); at >= 0; at = line.lastIndexOf(": ", at - 1)) {
      if (operands.contains(line.substring(0, at))) {
        return at;
      }
    }
    if (line.startsWith(": ", typeColumn - 2)) {
      return typeColumn - 2;
    }
    Matcher padded = PADDED.matcher(line);
    if (padded.find() && (typeColumn == 0 || padded.end() == typeColumn)) {
      return padded.start();
    }
    Matcher first = Regex.of(":\\s").matcher(line);
    if (!first.find()) {
      throw Malformed.expected("a name, a colon and a type");
    }
    return first.start();
  }
}

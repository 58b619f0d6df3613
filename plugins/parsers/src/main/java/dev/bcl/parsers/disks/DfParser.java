package dev.bcl.parsers.disks;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Schema;
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** {@code df}. Counts of blocks are numbers, and amounts with a unit are sizes. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "df")
@ParserOf(
    name = "df",
    programs = {"df", "gdf"})
public final class DfParser extends BuiltInParser {
  private static final Schema SCHEMA =
      Schema.of(Kind.NUMBER)
          .with(Kind.TEXT, "filesystem type mounted_on file")
          .naming(
              "avail available use% use_percent %used use_percent capacity capacity_percent %iused iused_percent iuse% iuse_percent");
  private static final Set<String> AMOUNTS = Set.of("size", "used", "available");

  @Override
  protected Flags flags() {
    return Flags.of(
        "ahHiklPTmgbB:t:x:",
        "--all --human-readable --si --inodes --local --portability --print-type --total --sync --no-sync --block-size= --type= --exclude-type= --output --output=*");
  }

  @Override
  protected NativeCommand withEnvironment(NativeCommand command) {
    return command.untranslated().withoutEnv("DF_BLOCK_SIZE", "BLOCK_SIZE", "BLOCKSIZE");
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.rowsUnder(
        heading -> {
          List<String> names = SCHEMA.names(heading.replace("Mounted on", "Mounted_on"));
          if (!in.isLive() && !names.contains("filesystem") && !names.contains("mounted_on")) {
            throw Malformed.expected("the heading of df");
          }
          Regex shape =
              Regex.of(
                  names.stream()
                      .map(DfParser::cell)
                      .collect(Collectors.joining("\\s+", "\\s*", " *")));
          // BSD marks powers of 1024 with an i; GNU marks nothing.
          boolean decimal =
              in.arguments().has("-H", "--si") || (!in.isLive() && names.contains("iused_percent"));
          return first -> {
            String line =
                names.size() > 1 && Words.split(first).size() == 1
                    ? first + " " + Objects.toString(in.next(), "")
                    : first;
            Matcher cells = shape.matcher(line);
            if (!cells.matches()) {
              throw Malformed.expected("a file system with " + names.size() + " columns");
            }
            Row.Builder row = Row.builder();
            for (int i = 0; i < names.size(); i++) {
              row.put(
                  names.get(i),
                  value(names.get(i), cells.group(i + 1), names.contains("size"), decimal));
            }
            return row.build();
          };
        });
  }

  private static String cell(String name) {
    return switch (name) {
      case "filesystem", "file" -> "(\\S.*?)";
      case "mounted_on" -> "(-|(?:/|[A-Za-z]:).*?)";
      case "type" -> "(\\S+)";
      default -> name.endsWith("_percent") ? "(-|\\d+%)" : "(-|-?\\d[\\d.,]*[A-Za-z]{0,3})";
    };
  }

  private static Value value(String name, String text, boolean human, boolean decimal) {
    boolean hasUnit =
        SCHEMA.kind(name) == Kind.NUMBER && Character.isLetter(text.charAt(text.length() - 1));
    if (!hasUnit && !(human && AMOUNTS.contains(name))) {
      return SCHEMA.kind(name).read(text);
    }
    boolean negative = text.length() > 1 && text.startsWith("-");
    Value amount =
        (decimal || text.endsWith("B") ? Kind.SI_SIZE : Kind.SIZE)
            .read(negative ? text.substring(1) : text);
    if (!(amount instanceof Value.Size size)) {
      return amount;
    }
    long count = negative ? -size.bytes() : size.bytes();
    return name.startsWith("i") ? Value.of(count) : new Value.Size(count);
  }
}

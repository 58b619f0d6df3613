package dev.bcl.parsers.files;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.Literals;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Dialect;
import dev.bcl.parsers.reading.Escapes;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Shape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** {@code tar -tv}, as GNU and BSD print it. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "tar")
@ParserOf(
    name = "tar",
    programs = {"tar", "gtar", "bsdtar"})
public final class TarParser extends BuiltInParser {
  private static final String AMOUNT = " +(?:(\\d+)|\\d+, *\\d+) +";
  private static final String NAME = "(" + Escapes.STRING + ")";
  private static final Shape QUOTED =
      Shape.of(NAME + "(?:(?: -> | link to )" + NAME + ")?", "filename:quoted link_to:quoted");
  private static final String FIELDS = "flags owner group size:size date:squeezed filename";
  private static final Shape GNU =
      Shape.of(
          "(\\S{10}\\S?) +([^/]*)/(.*?)"
              + AMOUNT
              + "(\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d(?::\\d\\d)?)(?:\\.\\d+ *)? (.+)",
          FIELDS);
  private static final Shape BSD =
      Shape.of(
          "(\\S{10}\\S?) +\\d+ +(\\S+) +(\\S+)"
              + AMOUNT
              + "((?:\\p{L}+ +\\d+|\\d+ \\p{L}+) +[\\d:]+) (.+)",
          FIELDS);

  @Override
  protected Flags flags() {
    return Flags.of(
        "tvzjJaf:",
        "--list --verbose --gzip --bzip2 --xz --zstd --auto-compress --numeric-owner --full-time --utc --wildcards --file= --exclude=");
  }

  /** The first word may be options without a dash, whose f takes the next word. */
  @Override
  protected Optional<Arguments> arguments(List<String> argv) {
    List<String> dashed = new ArrayList<>(argv);
    if (argv.size() > 1 && !argv.get(1).startsWith("-")) {
      String letters = argv.get(1);
      dashed.set(1, "-" + letters.replace("f", "") + (letters.contains("f") ? "f" : ""));
    }
    return flags()
        .read(dashed)
        .map(
            read ->
                new Arguments(
                    read.program(), argv.subList(1, argv.size()), read.flags(), read.operands()));
  }

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.has("-t", "--list") && arguments.has("-v", "--verbose");
  }

  /** In quotes, a name may hold what would stand between it and a link's target. */
  @Override
  protected NativeCommand withEnvironment(NativeCommand command) {
    return command.untranslated().env("TAR_OPTIONS", "--quoting-style=c");
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.rows(
        line -> {
          Row read = Shape.first(line, "a line of tar -tv", GNU, BSD).build();
          String names = read.text("filename");
          String separator = line.startsWith("l") ? Links.ARROW : " link to ";
          int at = line.startsWith("l") || line.startsWith("h") ? names.indexOf(separator) : -1;
          Row.Builder row =
              Row.builder()
                  .put("filename", Escapes.unescape(at < 0 ? names : names.substring(0, at)));
          read.names().stream()
              .filter(field -> !row.has(field))
              .forEach(field -> row.put(field, read.get(field)));
          Literals.time(read.text("date")).ifPresent(time -> row.put("date", time));
          row.put(
              "link_to",
              at < 0 ? null : Escapes.unescape(names.substring(at + separator.length())));
          if (in.dialect() == Dialect.GNU) {
            QUOTED.match(names, row);
          }
          return row.build();
        });
  }
}

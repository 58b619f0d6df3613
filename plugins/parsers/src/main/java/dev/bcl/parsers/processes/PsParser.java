package dev.bcl.parsers.processes;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import org.osgi.service.component.annotations.Component;

/** {@code ps}, with any columns. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "ps")
@ParserOf(name = "ps", programs = "ps")
public final class PsParser extends BuiltInParser {
  /** BSD options, which have no dash; the last may take a value. */
  private static final Regex BSD = Regex.of("([aAuxwrjlvcfTgZ]*)(?:([okpUtO])(.*))?");

  @Override
  protected Flags flags() {
    return Flags.of(
        "AadeHNTfFjlLMwxyZcro:O:p:q:u:U:g:G:t:s:C:#",
        "--sort= --pid= --ppid= --user= --User= --group= --tty= --sid= --format= --deselect --forest --cols= --width=");
  }

  /** People write {@code ps -aux} too, which ps takes for {@code ps aux}. */
  @Override
  protected Optional<Arguments> arguments(List<String> argv) {
    return flags()
        .read(
            argv.stream()
                .map(word -> word.matches("-(?=.*u)(?=.*x)[auxwf]+") ? word.substring(1) : word)
                .toList())
        .flatMap(read -> withBsdOptions(read, argv.subList(1, argv.size())));
  }

  private static Optional<Arguments> withBsdOptions(Arguments read, List<String> typed) {
    Map<String, List<String>> flags = new HashMap<>(read.flags());
    List<String> formats = new ArrayList<>(read.values("-o", "-O", "--format"));
    for (Iterator<String> rest = read.operands().iterator(); rest.hasNext(); ) {
      String word = rest.next();
      Matcher options = BSD.matcher(word);
      if (!options.matches()) {
        if (!word.matches("[0-9,]+")) {
          return Optional.empty();
        }
        continue;
      }
      if (options.group(1).contains("f")) {
        flags.put("--forest", List.of(""));
      }
      if (options.group(2) != null) {
        String value =
            options.group(3).isEmpty() && rest.hasNext() ? rest.next() : options.group(3);
        if (options.group(2).equalsIgnoreCase("o")) {
          formats.add(value);
        }
      }
    }
    flags.put("--format", formats);
    return Optional.of(new Arguments(read.program(), typed, flags, List.of()));
  }

  /**
   * A format may rename or drop headings (pid=), or hold literal text (%p). A tree's branches can
   * be told from the cells only in the last column.
   */
  @Override
  protected boolean understands(Arguments arguments) {
    List<String> formats = arguments.values("--format");
    return formats.stream()
            .noneMatch(
                format -> format.contains("=") || format.replaceAll("%cpu|%mem", "").contains("%"))
        && (!arguments.has("--forest")
            || !String.join(",", formats)
                .matches(".*\\b(?:args|cmd|u?comm|command|fname)\\b[^, ]*[, ].*"));
  }

  @Override
  protected NativeCommand withEnvironment(NativeCommand command) {
    return command.untranslated().withoutEnv("COLUMNS", "PS_FORMAT", "PS_PERSONALITY", "CMD_ENV");
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.rowsUnder(
        heading -> {
          PsColumns columns = new PsColumns(heading, in.arguments().has("--forest"));
          if (!in.isLive() && !columns.areFamiliar()) {
            throw Malformed.expected("the heading of ps");
          }
          return columns;
        });
  }
}

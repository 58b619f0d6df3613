package dev.bcl.parsers.processes;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Epochs;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Schema;
import dev.bcl.parsers.reading.Word;
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** {@code ps}, with any columns. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "ps")
@ParserOf(name = "ps", programs = "ps")
public final class PsParser extends BuiltInParser {
  private static final Schema SCHEMA =
      Schema.of(Kind.TEXT)
          .naming("%cpu cpu_percent %mem mem_percent")
          .with(
              Kind.NUMBER,
              "pid ppid c vsz rss cpu_percent mem_percent pgid sid tpgid lwp nlwp spid tid psr")
          .with(Kind.MIXED, "ni pri sz size rsz")
          .with(Kind.KNOWN, "tty tt");
  private static final Set<String> COMMANDS = Set.of("command", "cmd", "comm", "args", "ucomm");
  private static final Set<String> LABELS =
      Set.of(
          "pid",
          "ppid",
          "user",
          "uid",
          "rss",
          "vsz",
          "cpu_percent",
          "mem_percent",
          "stat",
          "s",
          "time",
          "elapsed",
          "started",
          "tt",
          "tty",
          "ni");
  private static final Pattern DAY = Pattern.compile(Epochs.WEEKDAY);
  private static final Pattern MONTH = Pattern.compile(Epochs.MONTH);

  /** BSD options, which have no dash; the last may take a value. */
  private static final Pattern BSD = Pattern.compile("[auxwrjlvcTgZ]*([okpUtO](.*))?");

  @Override
  protected Flags flags() {
    return Flags.of(
        "AadeNTfFjlLMwxyZcro:O:p:q:u:U:g:G:t:s:C:#",
        "--sort= --pid= --ppid= --user= --User= --group= --tty= --sid= --format= --deselect --cols= --width=");
  }

  @Override
  protected boolean understands(Arguments arguments) {
    List<String> formats = new ArrayList<>(arguments.values("-o", "-O", "--format"));
    for (Iterator<String> rest = arguments.operands().iterator(); rest.hasNext(); ) {
      String word = rest.next();
      Matcher options = BSD.matcher(word);
      if (!options.matches() && !word.matches("[0-9,]+")) {
        return false;
      }
      if (options.matches() && options.group(1) != null) {
        formats.add(options.group(2).isEmpty() && rest.hasNext() ? rest.next() : options.group(2));
      }
    }
    // A format may rename or drop headings (pid=), or hold literal text (%p).
    return formats.stream()
        .noneMatch(
            format -> format.contains("=") || format.replaceAll("%cpu|%mem", "").contains("%"));
  }

  @Override
  protected NativeCommand withEnvironment(NativeCommand command) {
    return command.untranslated().withoutEnv("COLUMNS", "PS_FORMAT", "PS_PERSONALITY", "CMD_ENV");
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.rowsUnder(
        heading -> {
          List<String> names = SCHEMA.names(heading);
          if (!in.isLive()
              && names.stream()
                  .noneMatch(name -> LABELS.contains(name) || COMMANDS.contains(name))) {
            throw Malformed.expected("the heading of ps");
          }
          List<Word> labels = Word.in(heading);
          boolean plain =
              !names.contains("started")
                  && names.subList(0, names.size() - 1).stream().noneMatch(COMMANDS::contains);
          return line -> {
            if (line.equals(heading)) {
              return null;
            }
            List<String> cells =
                plain ? Words.split(line, names.size()) : spacedCells(line, names, labels);
            if (cells.size() < names.size()) {
              throw Malformed.expected(names.size() + " columns, not " + cells.size());
            }
            return SCHEMA.row(names, cells).build();
          };
        });
  }

  /** Cuts a line in which a date or a command, which have spaces, stands before the last column. */
  private static List<String> spacedCells(String line, List<String> names, List<Word> labels) {
    List<Word> words = Word.in(line);
    List<String> cells = new ArrayList<>();
    int at = 0;
    for (int column = 0; column < names.size() && at < words.size(); column++) {
      int last = at;
      int latest = Math.max(at, words.size() - (names.size() - column));
      String name = names.get(column);
      if (column == names.size() - 1) {
        last = latest;
      } else if (name.startsWith("started")) {
        String first = words.get(at).text();
        last =
            Math.min(
                latest,
                at + (DAY.matcher(first).matches() ? 4 : MONTH.matcher(first).matches() ? 1 : 0));
      } else if (COMMANDS.contains(name) || name.startsWith("command_")) {
        Word next = labels.get(column + 1);
        boolean onlyOneLeft =
            names.subList(column + 1, names.size()).stream()
                .noneMatch(
                    later ->
                        later.startsWith("started")
                            || later.startsWith("command")
                            || COMMANDS.contains(later));
        while (last < latest
            && (onlyOneLeft
                || (words.get(last + 1).end() < next.start()
                    && words.get(last + 1).start() - words.get(last).end() == 1))) {
          last++;
        }
      }
      cells.add(words.get(at).through(words.get(last), line));
      at = last + 1;
    }
    return cells;
  }
}

package dev.bcl.parsers.table;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Schema;
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * Any table with a heading: columns set apart by spaces or tabs, ruled with lines, or in Markdown.
 * All cells are text.
 */
@Component(service = Decoder.class)
@Decodes(name = "table")
public final class TableParser extends BuiltInParser {
  private static final Regex RULE = Regex.of("[-=+|:~_\\s\\u2500-\\u257f]*");
  private static final Regex STROKE = Regex.of("[-=~_─━═]{2}|^\\s*\\|[-:| ]*-[-:| ]*$");
  private static final Regex BAR = Regex.of("[│┃║┆┇┊┋╎╏]");
  private static final Regex PIPE = Regex.of("(?<!\\\\)\\|");
  private static final Regex ROW_COUNT = Regex.of("\\(\\d+ rows?\\)|\\d+ rows? in set.*");

  /** How many lines are looked at to find the columns, so that a long table still streams. */
  private static final int SAMPLE = 1000;

  private static final Schema CELLS = Schema.of(Kind.FILLED);

  @Override
  protected Values read(Input in) throws IOException {
    in.takeWhile(line -> line.isBlank() || isRule(line));
    String heading = in.nextHeading();
    if (heading == null) {
      return Values.from(List.of());
    }
    for (Regex bar : List.of(BAR, PIPE)) {
      if (bar.matcher(heading).find()) {
        return ruled(heading, bar, in);
      }
    }
    String rule = in.nextIf(TableParser::isRule);
    List<String> sample = new ArrayList<>();
    while (sample.size() < SAMPLE) {
      String line = in.nextFilled();
      if (line == null) {
        break;
      }
      if (!isRule(line) || isPlaceholders(line, rule)) {
        sample.add(line);
      }
    }
    Function<String, Row.Builder> cutter = SpacedTable.cutter(heading, rule, sample, CELLS);
    Iterator<String> first = sample.iterator();
    Values rest =
        in.rows(
            line ->
                isRule(line) && !isPlaceholders(line, rule) ? null : cutter.apply(line).build());
    return () -> first.hasNext() ? cutter.apply(first.next()).build() : rest.next();
  }

  private static boolean isRule(String line) {
    return RULE.matches(line) && STROKE.matcher(line).find();
  }

  /** Cells such as {@code --} stand for nothing, and are no rule. */
  private static boolean isPlaceholders(String line, @Nullable String rule) {
    return !line.equals(rule) && Words.split(line).stream().allMatch(word -> word.length() <= 2);
  }

  private static Values ruled(String heading, Regex bar, Input in) throws IOException {
    in.nextIf(TableParser::isRule);
    boolean framed = bar.matcher(heading.strip()).lookingAt();
    List<String> labels = cells(heading, bar, framed);
    List<String> names = Words.distinct(labels.stream().map(Words::fieldName).toList());
    return in.rows(
        line -> {
          if ((isRule(line) && !isPlaceholders(line, null)) || ROW_COUNT.matches(line)) {
            return null;
          }
          if (!bar.matcher(line).find()) {
            throw Malformed.expected("a row with bars between its cells");
          }
          List<String> cells = cells(line, bar, framed);
          if (cells.size() > names.size()) {
            cells = cells(withInnerBarsEscaped(line, heading), bar, framed);
          }
          while (cells.size() < names.size()) {
            cells.add("");
          }
          return CELLS.row(names, cells).build();
        });
  }

  /** In an aligned table, a bar that is not under one of the heading's is part of a cell. */
  private static String withInnerBarsEscaped(String line, String heading) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      if (heading.startsWith("|", i) && line.charAt(i) != '|') {
        return line;
      }
      escaped
          .append(line.charAt(i) == '|' && !heading.startsWith("|", i) ? "\\" : "")
          .append(line.charAt(i));
    }
    return escaped.toString();
  }

  private static List<String> cells(String line, Regex bar, boolean framed) {
    List<String> cells = new ArrayList<>();
    for (String cell : bar.split(line.strip())) {
      cells.add(cell.strip().replace("\\|", "|"));
    }
    if (framed && cells.get(0).isEmpty()) {
      cells.remove(0);
    }
    if (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}

package dev.bcl.pipeline.sheets;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.bcl.api.BclException;
import dev.bcl.api.text.TerminalText;
import dev.bcl.api.value.Literals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * How the start of a sheet reads with one separator.
 *
 * @param titles how many rows that are not empty stand above the header
 * @param width the header's number of fields
 * @param fitting how many rows from the header on have that many
 */
record Layout(String separator, int titles, int width, int fitting, boolean padded) {
  private static final int MOST_TITLES = 10;

  static CsvReader.CsvReaderBuilder reader(String separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .maxBufferSize(64_000_000);
  }

  /** The layout that fits the sample best. */
  static Layout of(String sample, List<String> separators, String name) {
    List<Layout> ranked =
        separators.stream()
            .map(separator -> with(separator, sample))
            .sorted(
                Comparator.comparing((Layout layout) -> layout.width() < 2)
                    .thenComparing(layout -> -layout.fitting()))
            .toList();
    Layout best = ranked.get(0);
    Layout next = ranked.get(Math.min(1, ranked.size() - 1));
    if (ranked.size() > 1 && next.width() > 1 && next.fitting() == best.fitting()) {
      if (next.width() == best.width()) {
        throw BclException.failure(
                name
                    + ": both "
                    + quoted(best)
                    + " and "
                    + quoted(next)
                    + " split every line alike, so the separator is not clear")
            .help("name it, as in --separator " + quoted(next));
      }
      return next.width() > best.width() ? next : best;
    }
    return best;
  }

  private static String quoted(Layout layout) {
    return "'" + TerminalText.oneLine(layout.separator()) + "'";
  }

  static boolean isEmpty(List<String> row) {
    return row.stream().allMatch(String::isBlank);
  }

  private static Layout with(String separator, String sample) {
    List<List<String>> rows = new ArrayList<>();
    try {
      for (CsvRecord record :
          reader(separator).allowExtraCharsAfterClosingQuote(true).ofCsvRecord(sample)) {
        if (!isEmpty(record.getFields())) {
          rows.add(record.getFields());
        }
      }
    } catch (CsvParseException malformed) {
      rows.clear();
    }
    if (rows.isEmpty()) {
      return new Layout(separator, 0, 0, 0, false);
    }
    int titles = titles(rows);
    List<String> header = rows.get(titles);
    return new Layout(
        separator,
        titles,
        header.size(),
        (int) rows.stream().skip(titles).filter(row -> row.size() == header.size()).count(),
        header.size() > 1 && header.stream().skip(1).allMatch(cell -> cell.startsWith(" ")));
  }

  /**
   * A title is narrower than the table, or fills its first cell alone. The header below it is
   * words, and most later rows fit it.
   */
  private static int titles(List<List<String>> rows) {
    int widestTitle = 0;
    for (int i = 1; i < Math.min(rows.size() - 1, MOST_TITLES + 1); i++) {
      List<String> above = rows.get(i - 1);
      widestTitle =
          Math.max(widestTitle, isEmpty(above.subList(1, above.size())) ? 1 : above.size());
      List<String> header = rows.get(i);
      List<List<String>> below = rows.subList(i + 1, rows.size());
      if (header.size() > widestTitle
          && !isEmpty(header.subList(1, header.size()))
          && header.stream().noneMatch(cell -> Literals.number(cell.strip()).isPresent())
          && 2 * below.stream().filter(row -> row.size() == header.size()).count() > below.size()) {
        return i;
      }
    }
    return 0;
  }
}

package dev.bcl.console.display;

import dev.bcl.api.text.TerminalText;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.console.session.Columns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Lays rows out batch by batch. A heading is printed again only when a later batch brings new
 * columns.
 */
final class Table {
  private static final int GAP = 2;
  private static final int NARROWEST = 6;

  private final Style style;
  private final Function<Row, List<FieldPath>> view;
  private final List<FieldPath> columns = new ArrayList<>();
  private int[] widths = new int[0];
  private boolean[] rightAligned = new boolean[0];

  /** The view gives a row's default columns, or none for all of its fields. */
  Table(Style style, Function<Row, List<FieldPath>> view) {
    this.style = style;
    this.view = view;
  }

  void print(List<Row> rows, StringBuilder out) {
    int known = columns.size();
    Set<FieldPath> all = new LinkedHashSet<>(columns);
    rows.forEach(row -> all.addAll(columnsOf(row)));
    columns.clear();
    columns.addAll(all);
    List<String[]> lines = new ArrayList<>(rows.size());
    for (Row row : rows) {
      lines.add(
          columns.stream()
              .map(column -> Cells.of(Objects.requireNonNullElse(column.in(row), Value.NULL)))
              .toArray(String[]::new));
    }
    String[] headings =
        columns.stream().map(column -> TerminalText.oneLine(column.label())).toArray(String[]::new);
    if (columns.size() > known) {
      measure(rows, lines, headings);
      out.append(known > 0 ? "\n" : "")
          .append(style.heading(line(headings)))
          .append(widths.length < columns.size() ? " …\n" : "\n");
    }
    lines.forEach(cells -> out.append(line(cells)).append('\n'));
  }

  private List<FieldPath> columnsOf(Row row) {
    List<FieldPath> chosen =
        row.hasChosenColumns()
            ? List.of()
            : view.apply(row).stream().filter(column -> column.in(row) != null).toList();
    return chosen.isEmpty() ? row.names().stream().map(FieldPath::of).toList() : chosen;
  }

  private void measure(List<Row> rows, List<String[]> lines, String[] headings) {
    widths = new int[headings.length];
    rightAligned = new boolean[headings.length];
    for (int i = 0; i < headings.length; i++) {
      widths[i] = Columns.width(headings[i]);
      for (String[] cells : lines) {
        widths[i] = Math.max(widths[i], Columns.width(cells[i]));
      }
      FieldPath column = columns.get(i);
      rightAligned[i] =
          rows.stream()
              .map(column::in)
              .filter(value -> value != null && !(value instanceof Value.Null))
              .findFirst()
              .filter(Cells::isAmount)
              .isPresent();
    }
    if (style.width() > 0) {
      fit();
    }
  }

  /**
   * Narrows the widest text, and drops columns from the right if that is not enough. An amount is
   * never cut.
   */
  private void fit() {
    int shown = 0;
    for (int used = 0; shown < widths.length; shown++) {
      used += (rightAligned[shown] ? widths[shown] : Math.min(widths[shown], 2 * NARROWEST)) + GAP;
      if (shown > 0 && used - (shown == widths.length - 1 ? GAP : 0) > style.width()) {
        break;
      }
    }
    int room = style.width() - (shown < widths.length ? GAP : 0) - GAP * (shown - 1);
    widths = Arrays.stream(widths, 0, shown).map(width -> Math.min(width, style.width())).toArray();
    for (int excess = Arrays.stream(widths).sum() - room; excess > 0; excess--) {
      int widest = -1;
      for (int i = 0; i < widths.length; i++) {
        if (!rightAligned[i]
            && widths[i] > NARROWEST
            && (widest < 0 || widths[i] >= widths[widest])) {
          widest = i;
        }
      }
      if (widest >= 0) {
        widths[widest]--;
      }
    }
  }

  private String line(String[] cells) {
    StringBuilder line = new StringBuilder();
    int spare = style.width() - Arrays.stream(widths).sum() - GAP * (widths.length - 1);
    for (int i = 0; i < widths.length; i++) {
      String cell =
          style.width() > 0 && !rightAligned[i]
              ? Columns.fit(cells[i], widths[i] + Math.max(0, spare))
              : cells[i];
      spare -= Math.max(0, Columns.width(cell) - widths[i]);
      String padding = " ".repeat(Math.max(0, widths[i] - Columns.width(cell)));
      line.append(i > 0 ? " ".repeat(GAP) : "")
          .append(rightAligned[i] ? padding + cell : cell + padding);
    }
    return line.toString().stripTrailing();
  }
}

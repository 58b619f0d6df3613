package dev.bcl.pipeline.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.bcl.api.value.Literals;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;

/** Writes separated values that a spreadsheet shows and never runs. */
final class SheetWriter {
  private SheetWriter() {}

  static void write(Values values, OutputStream out, char separator) throws IOException {
    StringWriter line = new StringWriter();
    CsvWriter csv =
        CsvWriter.builder()
            .fieldSeparator(separator)
            .lineDelimiter(LineDelimiter.LF)
            .bufferSize(0)
            .build(line);
    Grid.write(
        values,
        (cells, header) -> {
          csv.writeRecord(cells.stream().map(SheetWriter::inert).toList());
          out.write((line.getBuffer().length() == 1 ? "\"\"\n" : line.toString()).getBytes(UTF_8));
          line.getBuffer().setLength(0);
        });
  }

  private static String inert(Value cell) {
    String text = cell.text();
    String start = text.stripLeading();
    boolean formula =
        (!start.isEmpty() && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0)
            || text.startsWith("\t")
            || text.startsWith("\r");
    return formula
            && cell instanceof Value.Text
            && (text.startsWith("+") || Literals.number(text).isEmpty())
        ? "'" + text
        : text;
  }
}

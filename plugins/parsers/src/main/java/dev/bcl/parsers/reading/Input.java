package dev.bcl.parsers.reading;

import dev.bcl.api.BclException;
import dev.bcl.api.format.Source;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The text that a parser reads, a line at a time, with one line of look-ahead. */
public final class Input {
  /** How far to look for the NUL that ends a line with a path in it. */
  public static final int LONGEST_PATH = 8192;

  private static final int LONGEST_QUOTE = 160;
  private static final char HARD_SPACE = '\u00a0';
  private final Source source;
  private final Origin origin;
  private @Nullable LineSupplier lines;
  private @Nullable String ahead;
  private boolean hasAhead;
  private boolean dropsColour;
  private boolean hasHardSpaces;
  private @Nullable String complaint;
  private int skipped;
  private String last = "";
  private long number;

  /** Gives lines, and null after the last. */
  interface LineSupplier {
    @Nullable String next() throws IOException;
  }

  /** Reads the row that starts at a line. */
  @FunctionalInterface
  public interface RowReader {
    /** The row, or null for a line that holds none. It may take further lines. */
    @Nullable Row read(String line) throws IOException;
  }

  Input(Source source, Origin origin) {
    this.source = source;
    this.origin = origin;
  }

  /** The live command's arguments; none for saved text. */
  public Arguments arguments() {
    return origin.arguments();
  }

  /** Whose version of the program wrote the text. */
  public Dialect dialect() {
    return origin.dialect();
  }

  /** What reads the text's dates. */
  public Epochs epochs() {
    return origin.epochs();
  }

  /** Whether the command is known. */
  public boolean isLive() {
    return dialect() != Dialect.UNKNOWN;
  }

  /** Tells the user of something that is in no row. */
  public void warn(String message) {
    source.warn(message);
  }

  /** Drops colour codes from a command's lines too, as they always are from saved text. */
  public Input withoutColour() {
    dropsColour = true;
    return this;
  }

  /** In text that was saved with its errors, makes warnings of a program's error lines. */
  public Input withoutComplaintsOf(String program) {
    complaint = isLive() ? null : program + ": ";
    return this;
  }

  /**
   * Before the first line: takes NUL as the end of a line if the text has one early on, and says
   * whether so.
   */
  public boolean splitAtNul(int lookAhead) throws IOException {

    // No encoding is guessed for a command: short names between NULs look like UTF-16, and a path
    // read in another code page could be that of another file.
    BufferedInputStream bytes =
        new BufferedInputStream(isLive() ? source.bytes() : source.utf8(), lookAhead);
    boolean found = NulRecords.occurIn(bytes, lookAhead);
    lines = found ? new NulRecords(bytes) : Source.of(source.name(), bytes).lines()::next;
    return found;
  }

  /** The next line, without taking it; null at the end. */
  public @Nullable String peek() throws IOException {
    if (!hasAhead) {
      if (lines == null) {
        lines = isLive() ? source.lines()::next : new SavedLines(source.lines());
      }
      String line = lines.next();
      for (; line != null && complaint != null && line.startsWith(complaint); line = lines.next()) {
        warn(line);
        skipped++;
      }
      ahead = dropsColour && line != null ? Escapes.withoutColour(line) : line;
      hasAhead = true;
    }
    return ahead;
  }

  /** Takes the next line; null at the end. */
  public @Nullable String next() throws IOException {
    String line = peek();
    if (line != null) {
      hasAhead = false;
      line = hasHardSpaces ? line.replace(HARD_SPACE, ' ') : line;
      last = line;
      number += 1 + skipped;
      skipped = 0;
    }
    return line;
  }

  /** Takes the next line if it passes a test. */
  public @Nullable String nextIf(Predicate<String> test) throws IOException {
    String line = peek();
    return line != null && test.test(line) ? next() : null;
  }

  /** Takes lines for as long as they pass a test. */
  public List<String> takeWhile(Predicate<String> test) throws IOException {
    List<String> taken = new ArrayList<>();
    for (String line = nextIf(test); line != null; line = nextIf(test)) {
      taken.add(line);
    }
    return taken;
  }

  /** Takes the next line that is not blank; null at the end. */
  public @Nullable String nextFilled() throws IOException {
    String line = next();
    // Words end at control characters too, so a line of those has none.
    while (line != null && (line.isBlank() || line.trim().isEmpty())) {
      line = next();
    }
    return line;
  }

  /**
   * Takes a heading. If it has no-break spaces, as text that was copied from a web page does, they
   * are plain ones from here on.
   */
  public @Nullable String nextHeading() throws IOException {
    String line = nextFilled();
    if (line == null) {
      return null;
    }
    hasHardSpaces |= line.indexOf(HARD_SPACE) >= 0;
    return line.replace(HARD_SPACE, ' ');
  }

  /** The rows of the remaining lines that are not blank, read as they are asked for. */
  public Values rows(RowReader reader) {
    return () -> {
      for (String line = nextFilled(); line != null; line = nextFilled()) {
        Row row = reader.read(line);
        if (row != null) {
          return row;
        }
      }
      return null;
    };
  }

  /** The rows under a heading, which is the next line that is not blank. */
  public Values rowsUnder(Function<String, RowReader> heading) throws IOException {
    String line = nextHeading();
    return line == null ? Values.from(List.of()) : rows(heading.apply(line));
  }

  /** The one row that all of the text makes; no rows for no text. */
  public Values single(RowReader reader) throws IOException {
    Value row = rows(reader).next();
    if (nextFilled() != null) {
      throw Malformed.expected("no more lines");
    }
    return row == null ? Values.from(List.of()) : Values.of(row);
  }

  BclException error(String parser, Malformed fault) {
    String shown = last.length() > LONGEST_QUOTE ? last.substring(0, LONGEST_QUOTE) + "…" : last;
    return BclException.failure(
            source.name() + ", line " + number + ": " + fault.getMessage() + ": " + shown)
        .code("unparsed")
        .help("the " + parser + " parser cannot read this; FROM lines gives the text as it is");
  }
}

package dev.bcl.console.flow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Predicate;

/** Leaves some lines of a stream out. */
final class LineFilter extends FilterOutputStream {
  private static final int LONGEST_LINE = 1 << 16;

  private final Predicate<String> hidden;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();

  LineFilter(OutputStream out, Predicate<String> hidden) {
    super(out);
    this.hidden = hidden;
  }

  @Override
  public void write(int oneByte) throws IOException {
    line.write(oneByte);
    if (oneByte == '\n' || line.size() == LONGEST_LINE) {
      flush();
    }
  }

  @Override
  public void flush() throws IOException {
    if (line.size() > 0 && !hidden.test(line.toString(UTF_8).stripTrailing())) {
      line.writeTo(out);
    }
    line.reset();
  }
}

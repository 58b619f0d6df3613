package dev.bcl.declarative.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.format.Lines;
import dev.bcl.api.format.Source;
import dev.bcl.declarative.document.Regex;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Drops header lines and ignored lines from a program's output. */
record LineFilter(int skip, List<Regex> ignored) {
  /** The next line that counts, or null at the end. */
  @Nullable String next(Lines lines) throws IOException {
    String line = lines.next();
    while (line != null && (lines.number() <= skip || Regex.anyIn(ignored, line))) {
      line = lines.next();
    }
    return line;
  }

  /** The next line that counts and is not blank. */
  @Nullable String nextFilled(Lines lines) throws IOException {
    String line = next(lines);
    while (line != null && line.isBlank()) {
      line = next(lines);
    }
    return line;
  }

  /** The lines that count, for another decoder. They flow as they come. */
  Source apply(Source source) {
    if (skip == 0 && ignored.isEmpty()) {
      return source;
    }
    Lines lines = source.lines();
    return withBytes(
        source,
        new InputStream() {
          private InputStream line = InputStream.nullInputStream();

          @Override
          public int read() throws IOException {
            return refill() ? line.read() : -1;
          }

          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            return refill() ? line.read(into, offset, length) : -1;
          }

          private boolean refill() throws IOException {
            if (line.available() == 0) {
              String text = next(lines);
              if (text == null) {
                return false;
              }
              line = new ByteArrayInputStream((text + "\n").getBytes(UTF_8));
            }
            return true;
          }
        });
  }

  static Source withBytes(Source source, InputStream bytes) {
    return Source.of(source.name(), bytes).producedBy(source.argv(), source::stderr);
  }
}

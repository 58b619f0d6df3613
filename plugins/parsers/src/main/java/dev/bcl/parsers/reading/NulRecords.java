package dev.bcl.parsers.reading;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Records that end in NUL, so that they can hold line breaks. */
final class NulRecords implements Input.LineSupplier {
  private final InputStream bytes;
  private final ByteArrayOutputStream record = new ByteArrayOutputStream();

  NulRecords(InputStream bytes) {
    this.bytes = bytes;
  }

  /** Whether a NUL comes within so many bytes. Leaves the stream where it was. */
  static boolean occurIn(BufferedInputStream bytes, int limit) throws IOException {
    bytes.mark(limit);
    int next = 1;
    for (int i = 0; i < limit && next > 0; i++) {
      next = bytes.read();
    }
    bytes.reset();
    return next == 0;
  }

  @Override
  public @Nullable String next() throws IOException {
    record.reset();
    int next = bytes.read();
    for (; next > 0; next = bytes.read()) {
      record.write(next);
    }
    return next < 0 && record.size() == 0 ? null : record.toString(StandardCharsets.UTF_8);
  }
}

package dev.bcl.api.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.BclException;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lines of UTF-8 text that end in LF or CRLF, numbered for error messages. A line may have 64 MB.
 */
public final class Lines {
  private static final int LONGEST = 64_000_000;

  private final String name;
  private final InputStream in;
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private long number;
  private String last = "";

  Lines(String name, InputStream in) {
    this.name = name;
    this.in = in;
  }

  /** The next line without its ending, or null after the last. */
  public @Nullable String next() throws IOException {
    int scanned = 0;
    do {
      for (int i = start + scanned; i < end; i++) {
        if (buffer[i] == '\n') {
          return take(i > start && buffer[i - 1] == '\r' ? i - 1 : i, i + 1);
        }
      }
      scanned = end - start;
    } while (fill());
    return start < end ? take(end, end) : null;
  }

  /** The number of the line last given, from 1. */
  public long number() {
    return number;
  }

  /** An error that quotes the line last given. */
  public BclException error(String why) {
    String shown = last.length() > 120 ? last.substring(0, 120) + "…" : last;
    return BclException.failure(name + ", line " + number + ": " + why + ": " + shown)
        .code("unparsed");
  }

  /** The remaining lines as text values. */
  public Values values() {
    return () -> {
      String line = next();
      return line == null ? null : new Value.Text(line);
    };
  }

  private String take(int stop, int resume) {
    last = new String(buffer, start, stop - start, UTF_8);
    start = resume;
    number++;
    return last;
  }

  private boolean fill() throws IOException {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, end - start);
      end -= start;
      start = 0;
    } else if (end == buffer.length) {
      if (end >= LONGEST) {
        throw BclException.failure(
            name + ", line " + (number + 1) + ": longer than the limit of 64 MB");
      }
      buffer = Arrays.copyOf(buffer, Math.min(end * 2, LONGEST));
    }
    int count = in.read(buffer, end, buffer.length - end);
    end += Math.max(count, 0);
    return count >= 0;
  }
}

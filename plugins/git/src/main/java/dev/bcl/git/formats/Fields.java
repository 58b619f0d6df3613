package dev.bcl.git.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.BclException;
import dev.bcl.api.format.Source;
import dev.bcl.api.text.TerminalText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the fields of git's {@code -z} output as they arrive. */
public final class Fields {
  private static final int LONGEST_QUOTE = 80;

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 15];
  private int start;
  private int end;

  /** Reads a command's output. */
  public Fields(Source source) {
    in = source.bytes();
  }

  /** The fields of output that is already in memory. */
  public static List<String> split(String output) {
    return output.isEmpty() ? List.of() : List.of(output.split("\0"));
  }

  /** The next field, or null at the end. */
  public @Nullable String next() throws IOException {
    return upTo(0);
  }

  /** A field that the record cannot do without. */
  public String required() throws IOException {
    String field = next();
    if (field == null) {
      throw BclException.failure("git's output ends in the middle of a record");
    }
    return field;
  }

  /** The text before the next such byte, or null at the end. */
  public @Nullable String upTo(int terminator) throws IOException {
    ByteArrayOutputStream field = new ByteArrayOutputStream();
    while (end >= 0) {
      for (int i = start; i < end; i++) {
        if (buffer[i] == terminator) {
          field.write(buffer, start, i - start);
          start = i + 1;
          return field.toString(UTF_8);
        }
      }
      field.write(buffer, start, end - start);
      start = 0;
      end = in.read(buffer);
    }
    return field.size() == 0 ? null : field.toString(UTF_8);
  }

  /** A field that has so many parts; the last takes what is left. */
  public static String[] parts(String field, String separator, int count) {
    String[] parts = field.split(separator, count);
    if (parts.length < count) {
      throw unexpected(field);
    }
    return parts;
  }

  /** A field that is a whole number. */
  public static long number(String field) {
    try {
      return Long.parseLong(field);
    } catch (NumberFormatException garbled) {
      throw unexpected(field);
    }
  }

  /** The error for output that is not in the format that was asked for. */
  static BclException unexpected(String field) {
    return BclException.failure(
        "git printed something unexpected: "
            + TerminalText.oneLine(field.substring(0, Math.min(field.length(), LONGEST_QUOTE))));
  }

  /** A date in git's strict ISO form; null where an object has none, or a broken one. */
  public static @Nullable OffsetDateTime date(String text) {
    try {
      return OffsetDateTime.parse(text);
    } catch (DateTimeException broken) {
      return null;
    }
  }

  /** Null for the empty text by which git says "none". */
  public static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}

package dev.bcl.api.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.BclException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads text as people save it: UTF-8, UTF-16 or UTF-32 with a byte-order mark, UTF-16 without one,
 * or Windows-1252. Nothing marks a legacy code page, so taking bytes as Windows-1252 comes with a
 * warning.
 */
public final class TextDecoding {
  private static final int LARGEST_WHOLE_TEXT = 256_000_000;

  private TextDecoding() {}

  /** The stream as UTF-8 with no byte-order mark. Nothing is read until it is asked for. */
  public static InputStream toUtf8(InputStream in, Consumer<String> warnings) {
    return new Utf8Stream(in, null, warnings);
  }

  /** The stream, whose encoding is known, as UTF-8. */
  public static InputStream toUtf8(InputStream in, Charset charset) {
    return new Utf8Stream(in, charset, warning -> {});
  }

  /** A whole file, with CRLF as LF. */
  public static String read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return readAll(file.toString(), toUtf8(in, warning -> {})).replace("\r\n", "\n");
    }
  }

  /** All of a UTF-8 stream, which may have 256 MB. */
  public static String readAll(String name, InputStream utf8) throws IOException {
    byte[] bytes = utf8.readNBytes(LARGEST_WHOLE_TEXT + 1);
    if (bytes.length > LARGEST_WHOLE_TEXT) {
      throw BclException.failure(name + " is larger than the 256 MB that are read whole");
    }
    return new String(bytes, UTF_8);
  }

  /** The encoding that a user named. */
  public static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw BclException.usage("no encoding is called \"" + name + "\"")
          .help("try utf-8, utf-16le, windows-1252 or shift_jis")
          .at(name);
    }
  }

  /**
   * The Unicode encoding that the first bytes show, by a byte-order mark or by UTF-16's zero bytes.
   */
  public static Optional<Charset> detect(byte[] start, int length) {
    int[] b = {-1, -1, -1, -1};
    for (int i = 0; i < Math.min(length, b.length); i++) {
      b[i] = start[i] & 0xff;
    }
    if (b[0] == 0xef && b[1] == 0xbb && b[2] == 0xbf) {
      return Optional.of(UTF_8);
    }
    if (b[0] == 0xff && b[1] == 0xfe) {
      return Optional.of(
          b[2] == 0 && b[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
    }
    if (b[0] == 0 && b[1] == 0 && b[2] == 0xfe && b[3] == 0xff) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if ((b[0] == 0xfe && b[1] == 0xff) || (b[0] == 0 && b[1] > 0 && b[2] == 0 && b[3] > 0)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return b[0] > 0 && b[1] == 0 && b[2] > 0 && b[3] == 0
        ? Optional.of(StandardCharsets.UTF_16LE)
        : Optional.empty();
  }
}

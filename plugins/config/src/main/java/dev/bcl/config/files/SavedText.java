package dev.bcl.config.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.BclException;
import dev.bcl.api.text.TextDecoding;
import dev.bcl.config.syntax.Format;
import dev.bcl.config.syntax.lines.RegFormat;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A file's text, with what it takes to save it the same way again.
 *
 * @param text has no byte-order mark, and has line feeds unless the file mixes its line ends
 */
record SavedText(String text, Charset charset, boolean marked, String lineEnd) {
  private static final String MARK = "\uFEFF";

  /**
   * With no encoding named, the bytes tell it. Only one that gives the same bytes again is taken.
   */
  static SavedText decode(String name, byte[] bytes, String encoding) {
    // Latin-1 takes the five bytes that Windows-1252 leaves undefined.
    Charset charset =
        TextDecoding.detect(bytes, bytes.length)
            .or(
                () ->
                    Optional.of(encoding)
                        .filter(named -> !named.isEmpty())
                        .map(TextDecoding::charset))
            .map(Stream::of)
            .orElseGet(
                () ->
                    Stream.of(UTF_8, Charset.forName("windows-1252"), StandardCharsets.ISO_8859_1))
            .filter(Charset::canEncode)
            .filter(
                candidate ->
                    Arrays.equals(new String(bytes, candidate).getBytes(candidate), bytes)
                        || isMarkedUtf32(candidate, bytes))
            .findFirst()
            .orElseThrow(
                () ->
                    BclException.failure(
                        name
                            + " has bytes that do not fit "
                            + (encoding.isEmpty() ? "the encoding that it starts in" : encoding)));
    String text = new String(bytes, charset);
    boolean marked = text.startsWith(MARK) || isMarkedUtf32(charset, bytes);
    text = text.startsWith(MARK) ? text.substring(1) : text;
    boolean onlyCrLf = text.contains("\r\n") && !text.replace("\r\n", "").contains("\n");
    String lineEnd = onlyCrLf ? "\r\n" : text.contains("\r") && !text.contains("\n") ? "\r" : "\n";
    return new SavedText(text.replace(lineEnd, "\n"), charset, marked, lineEnd);
  }

  /** The JDK drops a byte-order mark from UTF-32 alone. */
  private static boolean isMarkedUtf32(Charset charset, byte[] bytes) {
    return charset.name().startsWith("UTF-32")
        && Arrays.equals((MARK + new String(bytes, charset)).getBytes(charset), bytes);
  }

  /** How a new file of a format is saved. */
  static SavedText blank(Format format) {
    return format instanceof RegFormat
        ? new SavedText("", StandardCharsets.UTF_16LE, true, "\r\n")
        : new SavedText("", UTF_8, false, "\n");
  }

  boolean isLegacy() {
    return !charset.name().startsWith("UTF");
  }

  byte[] encode(String edited) {
    CharsetEncoder encoder = charset.newEncoder();
    if (!encoder.canEncode(edited)) {
      throw BclException.failure(
              "the file is saved as " + charset.name() + ", which cannot hold this text")
          .help("name its code page with --encoding, or save it as UTF-8 first");
    }
    return ((marked ? MARK : "") + edited.replace("\n", lineEnd)).getBytes(charset);
  }
}

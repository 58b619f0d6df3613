package dev.bcl.api.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.BclException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes valid UTF-8 through, and converts anything else that {@link TextDecoding} reads. */
final class Utf8Stream extends InputStream {
  private final InputStream in;
  private final Consumer<String> warnings;
  private final ByteBuffer raw = ByteBuffer.allocate(1 << 16);
  private final CharBuffer chars = CharBuffer.allocate(1 << 16);
  private @Nullable Charset charset;
  private @Nullable CharsetDecoder decoder;
  private ByteBuffer ready = ByteBuffer.allocate(0);
  private boolean ended;
  private boolean warned;
  private boolean started;

  Utf8Stream(InputStream in, @Nullable Charset charset, Consumer<String> warnings) {
    this.in = in;
    this.charset = charset;
    this.warnings = warnings;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!ready.hasRemaining() && length > 0) {
      if (ended) {
        return -1;
      }
      convert();
    }
    int count = Math.min(length, ready.remaining());
    ready.get(into, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void convert() throws IOException {
    int count = in.read(raw.array(), raw.position(), raw.remaining());
    ended = count < 0;
    raw.position(raw.position() + Math.max(count, 0));
    if (decoder == null) {
      // A short first line is passed on at once, since a live stream may send no more for a long
      // time.
      if (!ended
          && raw.position() < 4
          && (raw.position() == 0 || raw.get(raw.position() - 1) != '\n')) {
        return;
      }
      charset =
          charset != null
              ? charset
              : TextDecoding.detect(raw.array(), raw.position()).orElse(UTF_8);
      decoder = charset.newDecoder();
    }
    raw.flip();
    CoderResult result = decoder.decode(raw, chars.clear(), ended);
    boolean unchanged = decoder.charset().equals(UTF_8) && !result.isError();
    while (result.isError()) {
      recover(decoder.charset(), result.length());
      result = decoder.decode(raw, chars, ended);
    }
    chars.flip();
    if (!started && chars.hasRemaining()) {
      started = true;
      if (chars.get(0) == 0xfeff) {
        chars.get();
        unchanged = false;
      }
    }
    ready =
        unchanged
            ? ByteBuffer.wrap(Arrays.copyOf(raw.array(), raw.position()))
            : UTF_8.encode(chars);
    raw.compact();
  }

  private void recover(Charset expected, int length) {
    if (!expected.equals(UTF_8)) {
      throw BclException.failure("the text is not valid " + expected.name());
    }
    if (!warned) {
      warned = true;
      warnings.accept(
          "not UTF-8, so read as Windows-1252; FROM and READ take --encoding for another code page");
    }
    byte[] legacy = new byte[length];
    raw.get(legacy);
    chars.put(new String(legacy, Charset.forName("windows-1252")));
  }
}

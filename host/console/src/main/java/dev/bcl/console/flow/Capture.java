package dev.bcl.console.flow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Keeps the start and the end of a stream, in a fixed amount of memory. */
public final class Capture extends OutputStream {
  private final int half;
  private final ByteArrayOutputStream head = new ByteArrayOutputStream();
  private byte[] tail = new byte[0];
  private long afterHead;

  /** Keeps at most this many bytes. */
  public Capture(int limit) {
    half = limit / 2;
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    int toHead = Math.min(length, half - head.size());
    head.write(bytes, offset, toHead);
    int kept = Math.min(length - toHead, half);
    afterHead += length - toHead - kept;
    if (kept > 0) {
      tail = tail.length == 0 ? new byte[half] : tail;
      int at = (int) (afterHead % half);
      int first = Math.min(kept, half - at);
      System.arraycopy(bytes, offset + length - kept, tail, at, first);
      System.arraycopy(bytes, offset + length - kept + first, tail, 0, kept - first);
      afterHead += kept;
    }
  }

  /** Whether the middle was left out. */
  public synchronized boolean isTruncated() {
    return afterHead > half;
  }

  /** Forgets what was written. */
  public synchronized void reset() {
    head.reset();
    afterHead = 0;
  }

  /**
   * What was kept. The lines that a cut runs through are dropped, since half a secret could not be
   * recognised.
   */
  public synchronized String text() {
    if (!isTruncated()) {
      byte[] all = Arrays.copyOf(head.toByteArray(), head.size() + (int) afterHead);
      System.arraycopy(tail, 0, all, head.size(), (int) afterHead);
      return new String(all, UTF_8);
    }
    if (half == 0) {
      return "";
    }
    int at = (int) (afterHead % half);
    byte[] end = Arrays.copyOfRange(tail, at, at + half);
    System.arraycopy(tail, 0, end, half - at, at);
    String first = head.toString(UTF_8);
    String last = new String(end, UTF_8);
    return (first.contains("\n") ? first.substring(0, first.lastIndexOf('\n') + 1) : first + "\n")
        + "[…]\n"
        + (last.stripTrailing().contains("\n") ? last.substring(last.indexOf('\n') + 1) : last);
  }

  /** A stream that writes to this and then to another. */
  OutputStream before(OutputStream next) {
    return new FilterOutputStream(next) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        Capture.this.write(bytes, offset, length);
        out.write(bytes, offset, length);
      }
    };
  }
}

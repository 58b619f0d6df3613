package dev.bcl.console.flow;

import dev.bcl.console.session.Threads;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Buffers output for speed, and passes it on within a moment even if no more comes. */
public final class PacedOutput extends OutputStream {
  private static final long PATIENCE_MILLIS = 40;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int used;
  private boolean scheduled;
  private @Nullable IOException failure;

  /** Writes to a stream, which it never closes. */
  public PacedOutput(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    if (failure != null || length > buffer.length - used) {
      close();
    }
    if (length > buffer.length) {
      out.write(bytes, offset, length);
      return;
    }
    System.arraycopy(bytes, offset, buffer, used, length);
    used += length;
    if (!scheduled) {
      scheduled = true;
      Threads.detach(this::passOnSoon);
    }
  }

  /**
   * Passes on what is buffered. {@link #flush} does not, so that a writer may flush after every
   * row.
   */
  @Override
  public synchronized void close() throws IOException {
    if (failure != null) {
      throw failure instanceof CutOff
          ? new CutOff()
          : new IOException(failure.getMessage(), failure);
    }
    int length = used;
    used = 0;
    if (length > 0) {
      out.write(buffer, 0, length);
    }
  }

  private void passOnSoon() {
    Threads.pause(PATIENCE_MILLIS);
    synchronized (this) {
      scheduled = false;
      try {
        close();
      } catch (IOException failed) {
        failure = failed;
      }
    }
  }
}

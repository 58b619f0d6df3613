package dev.bcl.console.flow;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/** Lets a verb read, as a stream, what another stage can only write. */
public final class MemoryPipe extends InputStream {
  private static final byte[] END = new byte[0];
  private static final int CHUNKS = 8;

  private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(CHUNKS);
  private ByteBuffer present = ByteBuffer.allocate(0);
  private volatile boolean closed;
  private volatile @Nullable Throwable failure;
  private boolean ended;

  private MemoryPipe() {}

  /** Runs a flow on another thread. What it throws is thrown at the end of the stream. */
  public static InputStream from(Flow flow, Stage stage) {
    MemoryPipe pipe = new MemoryPipe();
    stage
        .run()
        .inBackground(
            () -> {
              try {
                stage.guard(
                    () -> {
                      flow.writeTo(new PipeSink(pipe.writer(), false));
                      return flow;
                    });
              } catch (IOException | StageFailure failed) {
                pipe.failure = failed;
              } finally {
                pipe.offer(END);
              }
            });
    stage.run().closeAtEnd(pipe);
    return pipe;
  }

  private OutputStream writer() {
    return new OutputStream() {
      @Override
      public void write(int oneByte) throws CutOff {
        write(new byte[] {(byte) oneByte}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws CutOff {
        if (length > 0 && !offer(Arrays.copyOfRange(bytes, offset, offset + length))) {
          throw new CutOff();
        }
      }
    };
  }

  private boolean offer(byte[] chunk) {
    try {
      if (!closed) {
        chunks.put(chunk);
      }
      return !closed;
    } catch (InterruptedException interrupted) {
      return false;
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!present.hasRemaining() && !ended && !closed) {
      try {
        present = ByteBuffer.wrap(chunks.take());
      } catch (InterruptedException interrupted) {
        throw new InterruptedIOException("interrupted");
      }
      ended = !present.hasRemaining();
    }
    if (ended && failure instanceof StageFailure failed) {
      throw failed;
    }
    int count = Math.min(length, present.remaining());
    present.get(into, offset, count);
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public void close() {
    closed = true;
    chunks.clear();
  }
}

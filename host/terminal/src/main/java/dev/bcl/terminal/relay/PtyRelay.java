package dev.bcl.terminal.relay;

import dev.bcl.console.spi.Terminals;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jline.nativ.CLibrary;

/**
 * Stand-ins for a child's stdout and stderr. Its stdin stays the real terminal, so keys and signals
 * reach it as in any shell. The exception is a pager, which reads keys from stderr's terminal:
 * while that one takes single keys, they are passed to it.
 */
public final class PtyRelay implements Terminals.Relay {
  private static final long POLL_NANOS = 15_000_000;

  private final Device real;
  private final StandIn out;
  private final StandIn err;
  private volatile boolean closed;
  private boolean paged;

  private PtyRelay(Device real, StandIn out, StandIn err) {
    this.real = real;
    this.out = out;
    this.err = err;
  }

  /** Opens the stand-ins and starts passing their output on. */
  public static PtyRelay start(Device real, OutputStream stdout, OutputStream stderr)
      throws IOException {
    StandIn out = new StandIn(real, stdout);
    PtyRelay relay;
    try {
      relay = new PtyRelay(real, out, new StandIn(real, stderr));
    } catch (IOException noneLeft) {
      out.close();
      throw noneLeft;
    }
    for (Runnable work : List.<Runnable>of(relay.out, relay.err, relay::watch)) {
      Thread thread = new Thread(work, "bcl-relay");
      thread.setDaemon(true);
      thread.start();
    }
    return relay;
  }

  /** Nothing signals a change of settings, so they are polled. */
  private void watch() {
    Device.Size size = real.size();
    boolean takesKeys = CLibrary.isatty(0) == 1 && real.modes().readsLines();
    InputStream keyboard = new FileInputStream(FileDescriptor.in);
    try {
      while (!closed) {
        LockSupport.parkNanos(POLL_NANOS);
        passKeys(keyboard, takesKeys);
        if (!real.size().equals(size)) {
          size = real.size();
          resize(size);
        }
      }
    } catch (IOException terminalGone) {
      // The hang-up ends the process.
    }
  }

  private synchronized void passKeys(InputStream keyboard, boolean takesKeys) throws IOException {
    out.mirror();
    if (!err.mirror().readsLines() && takesKeys && !closed && keyboard.available() > 0) {
      byte[] keys = new byte[Math.min(keyboard.available(), 512)];
      err.type(Arrays.copyOf(keys, Math.max(0, keyboard.read(keys))));
      paged = true;
    }
  }

  /**
   * The children had the real terminal's signal before the stand-ins had its size, so they get
   * another.
   */
  private void resize(Device.Size size) throws IOException {
    out.resize(size);
    err.resize(size);
    List<String> kill = new ArrayList<>(List.of("/bin/sh", "-c", "kill -WINCH \"$@\"", "sh"));
    ProcessHandle.current().descendants().forEach(child -> kill.add(Long.toString(child.pid())));
    new ProcessBuilder(kill)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .getOutputStream()
        .close();
  }

  @Override
  public File stdout() {
    return out.file();
  }

  @Override
  public File stderr() {
    return err.file();
  }

  @Override
  public synchronized boolean wasFullScreen() {
    return paged || out.wasFullScreen() || err.wasFullScreen();
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    boolean interrupted = Thread.interrupted();
    out.release();
    err.release();
    out.drain();
    err.drain();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}

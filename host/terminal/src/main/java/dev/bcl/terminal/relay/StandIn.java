package dev.bcl.terminal.relay;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.impl.jni.JniNativePty;
import org.jline.terminal.impl.jni.JniTerminalProvider;

/**
 * A pseudo-terminal in place of the real one. It starts with the real one's settings, since
 * programs such as apt copy them from stdout, and a change that a program makes to them is made to
 * the real one too.
 */
final class StandIn implements Runnable {
  private static final long QUIET_MILLIS = 30;

  /**
   * What an ended program left in the terminal's buffer is less than this, so more comes from the
   * background.
   */
  private static final int MOST_CHUNKS_LEFT = 64;

  private final JniNativePty pty;
  private final Device own;
  private final Device real;
  private final OutputStream to;
  private final ScreenWatch screen = new ScreenWatch();
  private final CountDownLatch done = new CountDownLatch(1);
  private Modes seen;
  private boolean released;
  private boolean closed;
  private volatile boolean waiting;
  private final AtomicLong chunks = new AtomicLong();

  StandIn(Device real, OutputStream to) throws IOException {
    this.real = real;
    this.to = to;
    pty = (JniNativePty) new JniTerminalProvider().open(new Attributes(), new Size(0, 0));
    if (pty.getMaster() <= 0) {
      throw new IOException("no pseudo-terminal is free");
    }
    own = new Device(pty.getMaster());
    own.modes(real.modes());
    own.size(real.size());
    seen = own.modes();
  }

  File file() {
    return new File(pty.getName());
  }

  boolean wasFullScreen() {
    return screen.hasSwitched();
  }

  /** Gives the real terminal any change of settings, and gives the settings. */
  synchronized Modes mirror() {
    Modes now = released ? seen : own.modes();
    if (!now.equals(seen)) {
      seen = now;
      real.modes(now);
    }
    return now;
  }

  synchronized void resize(Device.Size size) {
    if (!closed) {
      own.size(size);
    }
  }

  synchronized void type(byte[] keys) throws IOException {
    if (!closed) {
      pty.getMasterOutput().write(keys);
    }
  }

  @Override
  public void run() {
    byte[] buffer = new byte[1 << 14];
    InputStream from = pty.getMasterInput();
    try {
      for (int count = 0; count >= 0; count = from.read(buffer)) {
        waiting = false;
        screen.see(buffer, count);
        if (count > 0) {
          to.write(
              buffer,
              0,
              mirror().addsCarriageReturns() ? withoutAddedReturns(buffer, count) : count);
        }
        chunks.incrementAndGet();
        waiting = true;
      }
    } catch (IOException ended) {
      // Reading fails once nobody has the other side open.
    } finally {
      close();
    }
  }

  /** The real terminal adds them again, if its own settings say so. */
  private static int withoutAddedReturns(byte[] bytes, int length) {
    int kept = 0;
    for (int i = 0; i < length; i++) {
      if (bytes[i] != '\r' || i + 1 == length || bytes[i + 1] != '\n') {
        bytes[kept++] = bytes[i];
      }
    }
    return kept;
  }

  /**
   * Lets go of the program's side. A child in the background that still has it goes on being shown.
   */
  void release() {
    synchronized (this) {
      mirror();
      released = true;
    }
    try {
      new FileInputStream(pty.getSlaveFD()).close();
    } catch (IOException alreadyClosed) {
      // The reader has ended, and closed both sides.
    }
  }

  /** Waits until all output has been passed on, or until it has stopped coming. */
  void drain() {
    long first = chunks.get();
    try {
      for (long before = first;
          !done.await(QUIET_MILLIS, TimeUnit.MILLISECONDS);
          before = chunks.get()) {
        boolean silent = !hasUnread() && waiting && chunks.get() == before;
        if (silent || chunks.get() - first > MOST_CHUNKS_LEFT) {
          return;
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized boolean hasUnread() {
    try {
      return !closed && pty.getMasterInput().available() > 0;
    } catch (IOException ended) {
      return false;
    }
  }

  synchronized void close() {
    released = true;
    closed = true;
    try {
      new FileInputStream(pty.getMasterFD()).close();
      new FileInputStream(pty.getSlaveFD()).close();
    } catch (IOException alreadyClosed) {
      // Nothing is left to release.
    }
    done.countDown();
  }
}

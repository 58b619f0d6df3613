package dev.bcl.console.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.Progress;
import dev.bcl.api.text.TerminalText;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/**
 * The last line of the terminal, where long work shows its progress until anything else is written.
 */
public final class StatusLine {
  private static final long PATIENCE_MILLIS = 600;
  private static final long FRAME_MILLIS = 120;
  private static final int BAR = 20;
  private static final int LONGEST_LABEL = 30;

  private final OutputStream terminal;
  private final boolean enabled;
  private volatile boolean shown;
  private volatile long lastOutput;
  private volatile boolean midLine;
  private int hidden;

  StatusLine(OutputStream terminal, boolean enabled) {
    this.terminal = terminal;
    this.enabled = enabled;
  }

  /** Starts a display, which appears if the work lasts. */
  public Progress start(String label) {
    Meter meter = new Meter(TerminalText.oneLine(label));
    if (enabled) {
      Threads.detach(meter);
    }
    return meter;
  }

  /** Writes to a stream of the terminal, after taking the line away. */
  public synchronized void write(OutputStream to, byte[] bytes, int offset, int length)
      throws IOException {
    clear();
    to.write(bytes, offset, length);
    lastOutput = System.currentTimeMillis();
    midLine = length > 0 ? bytes[offset + length - 1] != '\n' : midLine;
  }

  /** Keeps the line away until the result is closed. */
  public synchronized Closeable hide() {
    clear();
    hidden++;
    return this::reveal;
  }

  private synchronized void reveal() {
    hidden--;
    midLine = false;
    lastOutput = System.currentTimeMillis();
  }

  private synchronized void clear() {
    if (shown) {
      shown = false;
      print("\r\033[K");
    }
  }

  private synchronized void draw(Meter meter, int frame) {
    if (!meter.closed
        && hidden == 0
        && !midLine
        && System.currentTimeMillis() - lastOutput >= PATIENCE_MILLIS) {
      shown = true;
      print("\r" + meter.render(frame) + "\033[K");
    }
  }

  private void print(String text) {
    try {
      terminal.write(text.getBytes(UTF_8));
    } catch (IOException gone) {
      shown = false;
    }
  }

  private final class Meter implements Progress, Runnable {
    private final String label;
    private volatile long done;
    private volatile long total = -1;
    private volatile boolean closed;

    Meter(String label) {
      this.label = label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL) + "…" : label;
    }

    @Override
    public void update(long nowDone, long nowTotal) {
      done = nowDone;
      total = nowTotal;
    }

    @Override
    public void run() {
      Threads.pause(PATIENCE_MILLIS);
      for (int frame = 0; !closed; frame++) {
        draw(this, frame);
        Threads.pause(FRAME_MILLIS);
      }
    }

    String render(int frame) {
      String start = "|/-\\".charAt(frame % 4) + " " + label;
      if (total <= 0) {
        return done > 0 ? start + String.format(Locale.ROOT, " %,d", done) : start;
      }
      double share = Math.max(0, Math.min(1, (double) done / total));
      int filled = (int) (share * BAR);
      return start
          + " ["
          + "#".repeat(filled)
          + ".".repeat(BAR - filled)
          + "] "
          + (int) (share * 100)
          + "%";
    }

    @Override
    public void close() {
      closed = true;
      clear();
    }
  }
}

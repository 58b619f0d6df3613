package dev.bcl.console.spi;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/** The terminal bundle's service. It is not started unless a standard stream is a terminal. */
public interface Terminals {
  /** The width of the window in columns. */
  int width();

  /** Runs the console until the user leaves, and gives the exit status. */
  int converse(Shell shell) throws IOException;

  /**
   * Stand-ins for the terminal, whose output is passed to it through the given streams. Empty where
   * the system has none.
   */
  Optional<Relay> relay(OutputStream out, OutputStream err);

  /** Pseudo-terminals for a child's stdout and stderr. */
  interface Relay extends Closeable {
    /** The device for stdout. */
    File stdout();

    /** The device for stderr. */
    File stderr();

    /** Whether a full-screen program or a pager drew on them. */
    boolean wasFullScreen();

    /** Passes on what is left, once the children have ended. */
    @Override
    void close();
  }

  /**
   * Notes the terminal's modes; closing brings them back, for a program that was killed with them
   * changed.
   */
  Closeable keepModes();
}

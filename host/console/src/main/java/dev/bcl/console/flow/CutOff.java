package dev.bcl.console.flow;

import java.io.IOException;

/** The reader of a pipe has had enough. The writer has not failed. */
public final class CutOff extends IOException {
  private static final long serialVersionUID = 1;

  CutOff() {
    super("the pipe was closed");
  }

  /** Whether something thrown is, or merely wraps, a closed pipe. */
  public static boolean caused(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof CutOff) {
        return true;
      }
    }
    return false;
  }
}

package dev.bcl.launcher.container;

import java.io.Closeable;

/** The process's signals, for which the JDK has no standard interface. */
public final class Signals {
  private Signals() {}

  /**
   * Calls a handler, on a new thread each time. A signal that the system lacks is passed over.
   * Closing undoes it.
   */
  public static Closeable handle(String name, Runnable handler) {
    try {
      sun.misc.Signal signal = new sun.misc.Signal(name);
      sun.misc.SignalHandler earlier = sun.misc.Signal.handle(signal, received -> handler.run());
      return () -> sun.misc.Signal.handle(signal, earlier);
    } catch (IllegalArgumentException unavailable) {
      return () -> {};
    }
  }
}

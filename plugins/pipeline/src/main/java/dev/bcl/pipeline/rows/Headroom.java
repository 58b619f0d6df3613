package dev.bcl.pipeline.rows;

import dev.bcl.api.BclException;

/**
 * Stops a verb that holds rows while there is still memory to say so, and before the collector
 * starts to thrash.
 */
final class Headroom {
  private static final int ROWS_BETWEEN_CHECKS = 4096;
  private static final double FULL = 0.8;

  private final String verb;
  private int rows;

  Headroom(String verb) {
    this.verb = verb;
  }

  /** Call it for each row that is held. */
  void check() {
    if (++rows % ROWS_BETWEEN_CHECKS != 0 || used() < FULL + 0.1) {
      return;
    }
    Runtime.getRuntime().gc();
    if (used() > FULL) {
      throw BclException.failure(
              verb
                  + " must hold its rows, and "
                  + rows
                  + " of them fill the "
                  + Runtime.getRuntime().maxMemory() / 1_000_000
                  + " MB of memory")
          .help("put WHERE or SELECT before it, or start BCL with BCL_JAVA_OPTIONS=-Xmx8g");
    }
  }

  private static double used() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }
}

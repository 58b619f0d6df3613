package dev.bcl.adapters.reading;

import dev.bcl.api.Context;
import dev.bcl.api.format.Reading;
import java.util.List;

/** Finds out how a command would be read, without the questions that running it could raise. */
public final class Inquiry {
  private static final ThreadLocal<Boolean> UNDER_WAY = new ThreadLocal<>();

  private Inquiry() {}

  /** The ways to read a command, the chosen one first. */
  public static List<Reading> readings(List<String> argv, Context context) {
    UNDER_WAY.set(true);
    try {
      return context.registry().readings(argv);
    } finally {
      UNDER_WAY.remove();
    }
  }

  /** Whether the parsers on this thread are only being asked what they would do. */
  public static boolean isUnderWay() {
    return UNDER_WAY.get() != null;
  }
}

package dev.bcl.parsers.reading;

import dev.bcl.api.Context;
import java.time.ZoneId;

/**
 * What is known about where text came from.
 *
 * @param epochs reads its dates
 */
record Origin(Arguments arguments, Dialect dialect, Epochs epochs) {
  /** Saved text, of which nothing is known. */
  static Origin saved() {
    return new Origin(Arguments.NONE, Dialect.UNKNOWN, new Epochs(ZoneId.systemDefault(), false));
  }

  /** The output of a command, whose clock is that of its TZ. */
  static Origin live(Arguments arguments, Dialect dialect, Context context) {
    ZoneId zone =
        context
            .variable("TZ")
            .map(name -> name.replaceFirst("^:", ""))
            .filter(name -> ZoneId.getAvailableZoneIds().contains(name))
            .map(ZoneId::of)
            .orElseGet(ZoneId::systemDefault);
    return new Origin(arguments, dialect, new Epochs(zone, true));
  }
}

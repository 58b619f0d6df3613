package dev.bcl.console.display;

import dev.bcl.api.text.TerminalText;
import dev.bcl.api.value.Value;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Collectors;

/** Values as people read them. */
public final class Cells {
  private static final List<String> UNITS = List.of("KB", "MB", "GB", "TB", "PB", "EB");

  private Cells() {}

  /** A value on one line, with control characters made harmless. */
  public static String of(Value value) {
    return TerminalText.oneLine(readable(value));
  }

  static boolean isAmount(Value value) {
    return value instanceof Value.Numeric
        || value instanceof Value.Size
        || value instanceof Value.Span;
  }

  private static String readable(Value value) {
    if (value instanceof Value.Size size) {
      return size(size.bytes());
    }
    if (value instanceof Value.Span span) {
      return duration(span.duration());
    }
    if (value instanceof Value.Time time && time.value() instanceof OffsetDateTime offset) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME
          .format(offset.atZoneSameInstant(ZoneId.systemDefault()).withNano(0))
          .replace('T', ' ');
    }
    if (value instanceof Value.Items list) {
      return list.items().stream()
          .map(item -> item instanceof Value.Items ? item.text() : readable(item))
          .collect(Collectors.joining(", "));
    }
    return value.text();
  }

  private static String size(long bytes) {
    if (bytes < 1000) {
      return bytes + " B";
    }
    int unit = 0;
    double tenths = bytes / 100.0;
    for (; Math.round(tenths) >= 10_000; tenths /= 1000) {
      unit++;
    }
    return Math.round(tenths) / 10 + "." + Math.round(tenths) % 10 + " " + UNITS.get(unit);
  }

  private static String duration(Duration duration) {
    if (duration.isNegative()) {
      return "-" + duration(duration.negated());
    }
    if (duration.toDays() > 0) {
      return duration.toDays() + "d " + duration.toHoursPart() + "h";
    }
    if (duration.toHours() > 0) {
      return duration.toHours() + "h " + duration.toMinutesPart() + "m";
    }
    if (duration.toMinutes() > 0) {
      return duration.toMinutes() + "m " + duration.toSecondsPart() + "s";
    }
    return duration.toSeconds() > 0
        ? BigDecimal.valueOf(duration.toMillis() / 100, 1).stripTrailingZeros().toPlainString()
            + "s"
        : duration.toMillis() + "ms";
  }
}

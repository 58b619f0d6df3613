package dev.bcl.api.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads numbers, sizes, durations and times as people write them. Each method gives empty for other
 * text.
 */
public final class Literals {
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+]?(?:[0-9]{1,500}(?:\\.[0-9]{1,500})?|\\.[0-9]{1,500})(?:[eE][-+]?[0-9]{1,3})?");
  private static final Pattern SIZE =
      Pattern.compile("(?i)([0-9]{1,19}(?:\\.[0-9]{1,19})?) ?(?:([kmgtpe])(i?))?b");
  private static final Pattern DURATION_PART =
      Pattern.compile("([0-9]{1,10}(?:\\.[0-9]{1,9})?) ?([a-z]+) ?");
  private static final long DAY = 86_400_000;

  private Literals() {}

  /** A decimal number, with its digits kept. */
  public static Optional<Value.Numeric> number(String text) {
    if (!NUMBER.matcher(text).matches()) {
      return Optional.empty();
    }
    BigDecimal exact = new BigDecimal(text);
    return Optional.of(new Value.Numeric(exact.scale() == 0 ? exact.unscaledValue() : exact));
  }

  /**
   * A size such as {@code 10KB} (10,000 bytes), {@code 1.5 GiB} or {@code 12B}, in any letter case.
   */
  public static Optional<Value.Size> size(String text) {
    Matcher match = SIZE.matcher(text);
    if (!match.matches()) {
      return Optional.empty();
    }
    BigDecimal bytes = new BigDecimal(match.group(1));
    if (match.group(2) != null) {
      int power = "kmgtpe".indexOf(match.group(2).toLowerCase(Locale.ROOT)) + 1;
      bytes = bytes.multiply(BigDecimal.valueOf(match.group(3).isEmpty() ? 1000 : 1024).pow(power));
    }
    BigInteger whole = bytes.setScale(0, RoundingMode.HALF_UP).toBigInteger();
    return whole.bitLength() < Long.SIZE
        ? Optional.of(new Value.Size(whole.longValue()))
        : Optional.empty();
  }

  /**
   * A duration such as {@code 250ms}, {@code 1h30m} or {@code 2 weeks}. A month ({@code mo}) is 30
   * days and a year 365.
   */
  public static Optional<Duration> duration(String text) {
    Matcher part = DURATION_PART.matcher(text);
    Duration total = Duration.ZERO;
    int at = 0;
    while (at < text.length() && part.region(at, text.length()).lookingAt()) {
      BigInteger millis =
          new BigDecimal(part.group(1))
              .multiply(BigDecimal.valueOf(millisIn(part.group(2))))
              .toBigInteger();
      if (millisIn(part.group(2)) == 0 || millis.bitLength() > 50) {
        return Optional.empty();
      }
      total = total.plusMillis(millis.longValue());
      at = part.end();
    }
    return at > 0 && at == text.length() ? Optional.of(total) : Optional.empty();
  }

  /** A date, a time of day or both in ISO 8601, with a space allowed for the T. */
  public static Optional<Value.Time> time(String text) {
    if (text.length() < 5 || !Character.isDigit(text.charAt(0))) {
      return Optional.empty();
    }
    try {
      if (text.charAt(2) == ':') {
        return Optional.of(new Value.Time(LocalTime.parse(text)));
      }
      if (text.charAt(4) != '-') {
        return Optional.empty();
      }
      if (text.length() <= 10) {
        return Optional.of(new Value.Time(LocalDate.parse(text)));
      }
      String iso =
          text.substring(0, 10)
              + (text.charAt(10) == ' ' ? 'T' : text.charAt(10))
              + text.substring(11);
      return Optional.of(
          new Value.Time(
              (Temporal)
                  DateTimeFormatter.ISO_DATE_TIME.parseBest(
                      iso, OffsetDateTime::from, LocalDateTime::from)));
    } catch (DateTimeException notATime) {
      return Optional.empty();
    }
  }

  /**
   * As {@link #time}, and also {@code now}, {@code today}, {@code yesterday} and {@code 2d ago}.
   */
  public static Optional<Value.Time> moment(String text) {
    return switch (text) {
      case "now" -> Optional.of(new Value.Time(Instant.now()));
      case "today" -> Optional.of(new Value.Time(LocalDate.now(ZoneId.systemDefault())));
      case "yesterday" ->
          Optional.of(new Value.Time(LocalDate.now(ZoneId.systemDefault()).minusDays(1)));
      default ->
          text.endsWith(" ago")
              ? duration(text.substring(0, text.length() - 4))
                  .map(ago -> new Value.Time(Instant.now().minus(ago)))
              : time(text);
    };
  }

  private static long millisIn(String unit) {
    return switch (unit) {
      case "ms" -> 1;
      case "s", "sec", "second", "seconds" -> 1000;
      case "m", "min", "minute", "minutes" -> 60_000;
      case "h", "hr", "hour", "hours" -> 3_600_000;
      case "d", "day", "days" -> DAY;
      case "w", "wk", "week", "weeks" -> 7 * DAY;
      case "mo", "month", "months" -> 30 * DAY;
      case "y", "yr", "year", "years" -> 365 * DAY;
      default -> 0;
    };
  }
}

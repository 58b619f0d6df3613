package dev.bcl.parsers.reading;

import dev.bcl.api.value.Row;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Turns printed dates into the {@code epoch} and {@code epoch_utc} fields that jc's users know. */
public final class Epochs {
  private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

  /** A pattern for a month's short name. */
  public static final String MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";

  /** A pattern for a weekday's short name. */
  public static final String WEEKDAY = "(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)";

  private static final String CLOCK =
      "(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d))?(?:\\.\\d+)?(?: (?<half>[AP]M))?";
  private static final String NAMED = "(?<month>" + MONTH + ")[a-z]*";
  private static final List<Regex> FORMS =
      Stream.of(
              "(?<year>\\d{4})-(?<month>\\d\\d)-(?<day>\\d\\d)[ T]" + CLOCK,
              NAMED + " +(?<day>\\d\\d?) " + CLOCK + "(?: [-+\\w]+)? (?<year>\\d{4})\\b",
              NAMED + " (?<day>\\d\\d?), (?<year>\\d{4}) " + CLOCK,
              "(?<day>\\d\\d?) " + NAMED + " (?<year>\\d{4}) " + CLOCK)
          .map(Regex::of)
          .toList();
  private static final Regex UTC = Regex.of("\\b(?:UTC|GMT)\\b|[-+]00:?00\\b|\\dZ$");
  private static final Regex OFFSET = Regex.of("[-+](?:0\\d|1[0-7]):?[0-5]\\d$");

  private final ZoneId zone;
  private final boolean heedsOffsets;

  /**
   * Reads dates in a zone.
   *
   * @param heedsOffsets whether {@link #put} goes by a printed offset; jc does not
   */
  Epochs(ZoneId zone, boolean heedsOffsets) {
    this.zone = zone;
    this.heedsOffsets = heedsOffsets;
  }

  /** The date and time that the text shows, if it shows both and a year. */
  public static Optional<LocalDateTime> wallClock(String text) {
    for (Regex form : FORMS) {
      Matcher date = form.matcher(text);
      if (date.find()) {
        return Optional.of(wallClock(date));
      }
    }
    return Optional.empty();
  }

  private static LocalDateTime wallClock(Matcher date) {
    String month = date.group("month");
    int hour = part(date, "hour");
    if (date.group("half") != null) {
      hour = hour % 12 + (date.group("half").equals("PM") ? 12 : 0);
    }
    try {
      return LocalDateTime.of(
          part(date, "year"),
          Words.isDigits(month) ? Integer.parseInt(month) : MONTHS.indexOf(month) / 3 + 1,
          part(date, "day"),
          hour,
          part(date, "minute"),
          part(date, "second"));
    } catch (DateTimeException impossible) {
      throw Malformed.expected("a date that exists");
    }
  }

  private static int part(Matcher date, String name) {
    return date.group(name) == null ? 0 : Integer.parseInt(date.group(name));
  }

  /** The seconds since 1970, taking the clock to be that of the zone. */
  public Optional<Long> local(String text) {
    return wallClock(text).map(time -> time.atZone(zone).toEpochSecond());
  }

  /** The seconds since 1970 by the offset that ends the text, or else by the zone. */
  public Optional<Long> exact(String text) {
    Matcher offset = OFFSET.matcher(text);
    return offset.find()
        ? wallClock(text).map(time -> time.toEpochSecond(ZoneOffset.of(offset.group())))
        : local(text);
  }

  /**
   * Sets a field to the seconds since 1970, and its {@code _utc} twin where the text says that it
   * is UTC.
   */
  public Row.Builder put(Row.Builder row, String field, String text) {
    return row.put(field, heedsOffsets ? exact(text) : local(text))
        .put(
            field + "_utc",
            wallClock(text)
                .filter(time -> UTC.matcher(text).find())
                .map(time -> time.toEpochSecond(ZoneOffset.UTC)));
  }
}

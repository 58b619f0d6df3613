package dev.bcl.api.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What flows between verbs. Values are immutable and may be shared between threads. */
public sealed interface Value
    permits Value.Null,
        Value.Bool,
        Value.Numeric,
        Value.Text,
        Value.Size,
        Value.Span,
        Value.Time,
        Value.Items,
        Row {

  /** The absent value. */
  Null NULL = new Null();

  /**
   * The value as plain text with nothing lost: a size in bytes, a duration in seconds, a time in
   * ISO 8601.
   */
  String text();

  /**
   * The value as a native command is given it: the fields of a record or the items of a list with
   * tabs between them, and their own tabs and line breaks spelled out.
   */
  static String line(Value value) {
    if (!(value instanceof Row || value instanceof Items)) {
      return value.text();
    }
    List<Value> fields =
        value instanceof Row row
            ? IntStream.range(0, row.size()).mapToObj(row::value).toList()
            : ((Items) value).items();
    StringJoiner line = new StringJoiner("\t");
    fields.forEach(
        field ->
            line.add(field.text().replace("\t", "\\t").replace("\n", "\\n").replace("\r", "\\r")));
    return line.toString();
  }

  /** The word for this kind of value in messages and in {@code type} fields. */
  String kind();

  /**
   * Converts null, a value, a boolean, a number, a string, a path, a duration, a date or time, an
   * optional, a collection or a map.
   *
   * @throws IllegalArgumentException for anything else
   */
  static Value of(@Nullable Object object) {
    if (object instanceof Value value) {
      return value;
    }
    if (object == null) {
      return NULL;
    }
    if (object instanceof CharSequence || object instanceof Path) {
      return new Text(object.toString());
    }
    if (object instanceof Boolean truth) {
      return new Bool(truth);
    }
    if (object instanceof Number number) {
      return new Numeric(number);
    }
    if (object instanceof Duration duration) {
      return new Span(duration);
    }
    if (object instanceof Temporal temporal) {
      return new Time(temporal);
    }
    if (object instanceof Optional<?> optional) {
      return of(optional.orElse(null));
    }
    if (object instanceof Collection<?> collection) {
      List<Value> items = new ArrayList<>(collection.size());
      for (Object item : collection) {
        items.add(of(item));
      }
      return new Items(items);
    }
    if (object instanceof Map<?, ?> map) {
      Row.Builder row = Row.builder();
      map.forEach((key, field) -> row.put(String.valueOf(key), field));
      return row.build();
    }
    throw new IllegalArgumentException("no value corresponds to " + object.getClass().getName());
  }

  /** The type of {@link #NULL}. */
  record Null() implements Value {
    @Override
    public String text() {
      return "";
    }

    @Override
    public String kind() {
      return "null";
    }
  }

  /** True or false. */
  record Bool(boolean value) implements Value {
    @Override
    public String text() {
      return String.valueOf(value);
    }

    @Override
    public String kind() {
      return "boolean";
    }
  }

  /**
   * A {@code Long}, a {@code BigDecimal} that keeps its digits, or a {@code Double} that is
   * infinite or NaN.
   */
  record Numeric(Number value) implements Value {
    private static final int LONGEST_PLAIN_SCALE = 40;

    /** Brings any number into one of the three forms. */
    public Numeric {
      if (value instanceof BigInteger big) {
        value = big.bitLength() < Long.SIZE ? (Number) big.longValue() : new BigDecimal(big);
      } else if (value instanceof Double || value instanceof Float) {
        value =
            Double.isFinite(value.doubleValue())
                ? new BigDecimal(value.toString())
                : (Number) value.doubleValue();
      } else if (!(value instanceof Long || value instanceof BigDecimal)) {
        value = value.longValue();
      }
    }

    /** Whether this is neither infinite nor NaN. */
    public boolean isFinite() {
      return !(value instanceof Double);
    }

    /** The exact number, which must be finite. */
    public BigDecimal decimal() {
      if (!isFinite()) {
        throw new ArithmeticException(text() + " has no decimal form");
      }
      return value instanceof BigDecimal exact ? exact : BigDecimal.valueOf(value.longValue());
    }

    @Override
    public String text() {
      if (value instanceof BigDecimal exact) {
        return Math.abs((long) exact.scale()) > LONGEST_PLAIN_SCALE
            ? exact.toString()
            : exact.toPlainString();
      }
      if (value instanceof Double special) {
        return special.isNaN() ? "nan" : special > 0 ? "inf" : "-inf";
      }
      return value.toString();
    }

    @Override
    public String kind() {
      return "number";
    }
  }

  /** Text, which may hold any character. */
  record Text(String text) implements Value {
    @Override
    public String kind() {
      return "text";
    }
  }

  /** An amount of data. */
  record Size(long bytes) implements Value {
    @Override
    public String text() {
      return Long.toString(bytes);
    }

    @Override
    public String kind() {
      return "size";
    }
  }

  /** A length of time. */
  record Span(Duration duration) implements Value {
    /** The exact number of seconds. */
    @SuppressWarnings("JavaDurationGetSecondsToToSeconds")
    public BigDecimal seconds() {
      return BigDecimal.valueOf(duration.getSeconds())
          .add(BigDecimal.valueOf(duration.getNano(), 9))
          .stripTrailingZeros();
    }

    @Override
    public String text() {
      return seconds().toPlainString();
    }

    @Override
    public String kind() {
      return "duration";
    }
  }

  /**
   * An {@code OffsetDateTime}, or a {@code LocalDateTime}, {@code LocalDate} or {@code LocalTime}.
   */
  record Time(Temporal value) implements Value {
    /** Gives an instant or a zoned time its offset form. */
    public Time {
      if (value instanceof Instant instant) {
        value = instant.atOffset(ZoneOffset.UTC);
      } else if (value instanceof ZonedDateTime zoned) {
        value = zoned.toOffsetDateTime();
      } else if (!(value instanceof OffsetDateTime
          || value instanceof LocalDateTime
          || value instanceof LocalDate
          || value instanceof LocalTime)) {
        throw new IllegalArgumentException("not a date or a time: " + value);
      }
    }

    /**
     * The instant, taking a local time to be in this machine's zone and a time of day to be
     * today's.
     */
    public Instant instant() {
      if (value instanceof OffsetDateTime offset) {
        return offset.toInstant();
      }
      ZoneId zone = ZoneId.systemDefault();
      if (value instanceof LocalDate date) {
        return date.atStartOfDay(zone).toInstant();
      }
      LocalDateTime local =
          value instanceof LocalTime time
              ? time.atDate(LocalDate.now(zone))
              : (LocalDateTime) value;
      return local.atZone(zone).toInstant();
    }

    @Override
    public String text() {
      if (value instanceof OffsetDateTime) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(value);
      }
      if (value instanceof LocalDateTime) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(value);
      }
      return value instanceof LocalTime
          ? DateTimeFormatter.ISO_LOCAL_TIME.format(value)
          : value.toString();
    }

    @Override
    public String kind() {
      return "time";
    }
  }

  /** A list. */
  record Items(List<Value> items) implements Value {
    /** Copies the list. */
    public Items {
      items = List.copyOf(items);
    }

    @Override
    public String text() {
      StringJoiner joined = new StringJoiner(", ", "[", "]");
      items.forEach(item -> joined.add(item.text()));
      return joined.toString();
    }

    @Override
    public String kind() {
      return "list";
    }
  }
}

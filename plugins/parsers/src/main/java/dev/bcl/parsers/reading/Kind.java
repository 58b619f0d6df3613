package dev.bcl.parsers.reading;

import dev.bcl.api.value.Literals;
import dev.bcl.api.value.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** How a field's text becomes a value. Text that is not of its kind is {@link Malformed}. */
public enum Kind {
  /** Text as it is. */
  TEXT,
  /** Text, or null where it is empty. */
  FILLED,
  /** Text with single spaces. */
  SQUEEZED,
  /** Text with C's backslash escapes. */
  ESCAPED,
  /** Text that may be a C string in quotes. */
  QUOTED,
  /** Text, or null where it is a dash or question marks. */
  KNOWN,
  /** A number; a dash is null, and a percent sign is dropped. */
  NUMBER,
  /** A number if it is one, and otherwise text. */
  MIXED,
  /** A number of kibibytes, which a narrow column may abbreviate to a larger unit. */
  KIBIBYTES,
  /** A number in base 16. */
  HEX,
  /** Bytes, with units that are powers of 1024. */
  SIZE,
  /** Bytes, with units that are powers of 1000 unless they have an i. */
  SI_SIZE,
  /** One or zero, yes or no, enabled or disabled. */
  BOOLEAN,
  /** A list with commas between its items. */
  LIST,
  /** A list with spaces between its items. */
  WORDS;

  private static final int DIGITS_OF_A_LONG = 18;

  /** The time that it takes to read a number grows as the square of its length. */
  private static final int LONGEST_NUMBER = 1000;

  private static final Set<Kind> COUNTING = Set.of(NUMBER, MIXED, KIBIBYTES, HEX, SIZE, SI_SIZE);
  private static final Regex AMOUNT = Regex.of("(?i)(\\d+(?:[.,]\\d+)?)([kmgtpe]?)(i?)b?i?");

  /** The value of a cell, which is null where the cell is. */
  public Value read(@Nullable String text) {
    if (text == null) {
      return Value.NULL;
    }
    if (text.length() > LONGEST_NUMBER && COUNTING.contains(this)) {
      return require(
          this == MIXED ? new Value.Text(text) : null,
          "a number",
          text.substring(0, DIGITS_OF_A_LONG) + "…");
    }
    boolean blank = text.isEmpty() || text.equals("-") || text.equals("?") || text.equals("??");
    return switch (this) {
      case TEXT -> new Value.Text(text);
      case FILLED -> text.isEmpty() ? Value.NULL : new Value.Text(text);
      case SQUEEZED -> new Value.Text(Words.squeeze(text));
      case ESCAPED -> new Value.Text(Escapes.unescape(text));
      case QUOTED -> new Value.Text(Escapes.unquote(text));
      case KIBIBYTES -> blank ? Value.NULL : require(kibibytes(text), "a number", text);
      case KNOWN -> blank ? Value.NULL : new Value.Text(text);
      case NUMBER -> blank ? Value.NULL : require(number(text), "a number", text);
      case MIXED -> Objects.requireNonNullElse(number(text), new Value.Text(text));
      case HEX -> new Value.Numeric(new BigInteger(text, 16));
      case SIZE, SI_SIZE -> blank ? Value.NULL : require(size(text), "a size", text);
      case BOOLEAN -> blank ? Value.NULL : require(truth(text), "yes or no", text);
      case LIST -> Value.of(Words.commaSeparated(text));
      case WORDS -> Value.of(Words.split(text));
    };
  }

  private static Value require(@Nullable Value value, String what, String text) {
    if (value == null) {
      throw Malformed.expected(what + ", not \"" + text + "\"");
    }
    return value;
  }

  private static @Nullable Value number(String text) {
    int end = text.endsWith("%") ? text.length() - 1 : text.length();
    int start = text.startsWith("-") ? 1 : 0;
    int point = -1;
    long digits = 0;
    for (int i = start; i < end; i++) {
      char next = text.charAt(i);
      if (next >= '0' && next <= '9') {
        digits = digits * 10 + (next - '0');
      } else if ((next == '.' || next == ',') && point < 0 && i > start && i < end - 1) {
        point = i;
      } else {
        return null;
      }
    }
    if (start >= end) {
      return null;
    }
    if (end > DIGITS_OF_A_LONG) {
      return Literals.number(text.substring(0, end).replace(',', '.')).orElse(null);
    }
    long signed = start == 0 ? digits : -digits;
    return point < 0
        ? new Value.Numeric(signed)
        : new Value.Numeric(BigDecimal.valueOf(signed, end - point - 1));
  }

  private static @Nullable Value kibibytes(String text) {
    Value number = number(text);
    return number == null && SIZE.size(text) instanceof Value.Size size
        ? new Value.Numeric(size.bytes() / 1024)
        : number;
  }

  private @Nullable Value size(String text) {
    Matcher amount = AMOUNT.matcher(text);
    if (!amount.matches()) {
      return null;
    }
    int power =
        amount.group(2).isEmpty()
            ? 0
            : "kmgtpe".indexOf(amount.group(2).toLowerCase(Locale.ROOT)) + 1;
    BigDecimal unit =
        BigDecimal.valueOf(this == SIZE || !amount.group(3).isEmpty() ? 1024 : 1000).pow(power);
    BigInteger bytes =
        new BigDecimal(amount.group(1).replace(',', '.')).multiply(unit).toBigInteger();
    return bytes.bitLength() < Long.SIZE
        ? new Value.Size(bytes.longValue())
        : new Value.Numeric(bytes);
  }

  private static @Nullable Value truth(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "1", "yes", "enabled" -> new Value.Bool(true);
      case "0", "no", "disabled" -> new Value.Bool(false);
      default -> null;
    };
  }
}

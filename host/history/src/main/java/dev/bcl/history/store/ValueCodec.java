package dev.bcl.history.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Values as stored bytes, with their kinds and type names, which JSON would lose. Each is a letter
 * and its content; a count is four bytes, and text is a count and UTF-8. The letters are part of
 * the stored format and never change their meaning.
 */
final class ValueCodec {
  private ValueCodec() {}

  static byte[] encode(Value value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(value, new DataOutputStream(bytes));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  static Value decode(byte[] bytes) throws SQLException {
    try {
      return read(ByteBuffer.wrap(bytes));
    } catch (RuntimeException damaged) {
      throw new SQLException("a stored response is damaged", damaged);
    }
  }

  private static void write(Value value, DataOutputStream out) throws IOException {
    if (value instanceof Row row) {
      out.writeByte(row.hasChosenColumns() ? 'C' : 'R');
      write(Value.of(row.types()), out);
      out.writeInt(row.size());
      for (int i = 0; i < row.size(); i++) {
        write(row.name(i), out);
        write(row.value(i), out);
      }
    } else if (value instanceof Value.Items list) {
      out.writeByte('L');
      out.writeInt(list.items().size());
      for (Value item : list.items()) {
        write(item, out);
      }
    } else {
      out.writeByte(letter(value));
      write(
          value instanceof Value.Span span
              ? span.duration().toString()
              : value instanceof Value.Numeric number
                  ? number.value().toString()
                  : value instanceof Value.Time time ? time.value().toString() : value.text(),
          out);
    }
  }

  private static char letter(Value scalar) {
    if (scalar instanceof Value.Numeric number) {
      return number.value() instanceof Long ? 'i' : number.isFinite() ? 'd' : 'f';
    }
    if (scalar instanceof Value.Time time) {
      return time.value() instanceof OffsetDateTime
          ? 'o'
          : time.value() instanceof LocalDateTime
              ? 'l'
              : time.value() instanceof LocalDate ? 'y' : 'h';
    }
    return scalar instanceof Value.Text
        ? 't'
        : scalar instanceof Value.Bool
            ? 'b'
            : scalar instanceof Value.Size ? 's' : scalar instanceof Value.Span ? 'p' : 'n';
  }

  private static void write(String text, DataOutputStream out) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static Value read(ByteBuffer in) {
    char letter = (char) in.get();
    if (letter == 'R' || letter == 'C') {
      Row.Builder row = Row.builder().types(texts(read(in)));
      for (int left = in.getInt(); left > 0; left--) {
        row.put(text(in), read(in));
      }
      return (letter == 'C' ? row.chosenColumns() : row).build();
    }
    if (letter == 'L') {
      List<Value> items = new ArrayList<>();
      for (int left = in.getInt(); left > 0; left--) {
        items.add(read(in));
      }
      return new Value.Items(items);
    }
    String text = text(in);
    return Value.of(
        switch (letter) {
          case 't' -> text;
          case 'n' -> Value.NULL;
          case 'b' -> Boolean.valueOf(text);
          case 'i' -> Long.valueOf(text);
          case 'd' -> new BigDecimal(text);
          case 'f' -> Double.valueOf(text);
          case 's' -> new Value.Size(Long.parseLong(text));
          case 'p' -> Duration.parse(text);
          case 'o' -> OffsetDateTime.parse(text);
          case 'l' -> LocalDateTime.parse(text);
          case 'y' -> LocalDate.parse(text);
          case 'h' -> LocalTime.parse(text);
          default -> throw new IllegalArgumentException("no value starts with " + letter);
        });
  }

  private static String text(ByteBuffer in) {
    int length = in.getInt();
    in.position(in.position() + length);
    return new String(in.array(), in.arrayOffset() + in.position() - length, length, UTF_8);
  }

  static List<Value> items(@Nullable Value list) {
    return list instanceof Value.Items given ? given.items() : List.of();
  }

  static List<String> texts(@Nullable Value list) {
    List<String> texts = new ArrayList<>();
    for (Value item : items(list)) {
      texts.add(item.text());
    }
    return texts;
  }
}

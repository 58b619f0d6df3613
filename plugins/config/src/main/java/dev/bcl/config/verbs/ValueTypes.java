package dev.bcl.config.verbs;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.value.Literals;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.config.syntax.SharedDecoder;
import dev.bcl.config.syntax.json.JsonFormat;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The words for {@code --type}, and how text is read as each kind of value. */
record ValueTypes(Context context) {
  /** Each word for {@code --type}, with the kind of value that it means. */
  static final Map<String, String> KINDS = kinds();

  private static Map<String, String> kinds() {
    Map<String, String> kinds = new LinkedHashMap<>();
    List.of(
            "text", "number", "boolean", "null", "time", "list", "record", "json", "integer",
            "float")
        .forEach(kind -> kinds.put(kind, kind));
    kinds.put("string", "text");
    kinds.put("dword", "number");
    kinds.put("qword", "number");
    kinds.put("expand-text", "text");
    kinds.put("binary", "text");
    return Collections.unmodifiableMap(kinds);
  }

  Optional<Value> read(String kind, String text) {
    return switch (kind) {
      case "text" -> Optional.of(Value.of(text));
      case "null" -> Optional.<Value>of(Value.NULL).filter(unused -> text.equals("null"));
      case "boolean" ->
          Optional.of(Value.of(Boolean.valueOf(text)))
              .filter(unused -> text.matches("(?i)true|false"));
      case "time" -> Literals.time(text).map(Value.class::cast);
      case "number" -> number(text);
      case "integer" -> number(text).filter(number -> number.text().matches("-?[0-9]+"));
      case "float" -> number(text.matches("[-+]?[0-9]+") ? text + ".0" : text);
      case "json" ->
          text.isBlank()
              ? Optional.empty()
              : Optional.of(new JsonFormat("the value", false).read(text));
      default ->
          text.startsWith(kind.equals("list") ? "[" : "{") ? structure(text) : Optional.empty();
    };
  }

  /** What text looks like, if it would be written back letter for letter: 007 and 1e3 stay text. */
  Optional<Value> guess(String text) {
    return read("null", text)
        .or(() -> read("list", text))
        .or(() -> read("record", text))
        .or(
            () ->
                read("boolean", text)
                    .or(() -> number(text))
                    .filter(value -> value.text().equals(text) && !text.matches("-?inf|nan")));
  }

  private static Optional<Value> number(String text) {
    if (text.matches("0x\\p{XDigit}{1,100}|0o[0-7]{1,100}")) {
      return Optional.of(
          Value.of(new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8)));
    }
    if (text.matches("-?inf|nan")) {
      return Optional.of(
          Value.of(Double.valueOf(text.replace("inf", "Infinity").replace("nan", "NaN"))));
    }
    return text.matches("[-+]?0[0-9].*")
        ? Optional.empty()
        : Literals.number(text).map(Value.class::cast);
  }

  /** YAML's brackets take JSON too, and words without quotes. */
  private Optional<Value> structure(String text) {
    SharedDecoder yaml = SharedDecoder.of("yaml", "the value", context);
    try {
      return Optional.of(yaml.read(text))
          .filter(
              value -> text.startsWith("[") ? value instanceof Value.Items : value instanceof Row);
    } catch (BclException plainText) {
      return Optional.empty();
    }
  }
}

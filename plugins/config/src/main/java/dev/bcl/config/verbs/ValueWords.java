package dev.bcl.config.verbs;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Literals;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.verb.Argument;
import dev.bcl.config.syntax.SharedDecoder;
import dev.bcl.config.syntax.json.JsonFormat;
import dev.bcl.config.tree.KeyPaths;
import dev.bcl.config.tree.Trees;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a value of the words after SET's equals sign. */
record ValueWords(List<Argument> words, Context context) {
  /** Each word for {@code --type}, with the kind of value that it means. */
  static final Map<String, String> TYPES = types();

  private static Map<String, String> types() {
    Map<String, String> types = new LinkedHashMap<>();
    List.of("text", "number", "boolean", "null", "time", "list", "record", "json")
        .forEach(kind -> types.put(kind, kind));
    types.put("dword", "number");
    types.put("qword", "number");
    types.put("expand-text", "text");
    types.put("binary", "text");
    return Collections.unmodifiableMap(types);
  }

  /** The value as a type that the user named. */
  Value as(String type) {
    String kind = TYPES.getOrDefault(type, type);
    return (kind.equals("list") ? Optional.of(list(null)) : read(kind, only()))
        .orElseThrow(
            () ->
                BclException.usage("\"" + only().text() + "\" cannot be read as the type " + type)
                    .at(only().text()));
  }

  /**
   * The value as the type of the one that it replaces. Without one, quoted words are text, and
   * others are what they look like unless a neighbour in a list shows the type.
   */
  Value replacing(FieldPath path, Value document, boolean onlyText) {
    Value old = Trees.at(document, path);
    if (old instanceof Value.Items list
        && !onlyText
        && (words.size() != 1 || only().text().startsWith("["))) {
      return list(list.items().isEmpty() ? null : list.items().get(0));
    }
    Argument word = only();
    if (!(word.value() instanceof Value.Text)
        && !(old instanceof Value.Text && !Trees.isContainer(word.value()))) {
      return word.value();
    }
    if (onlyText && !(old instanceof Row)) {
      return Value.of(word.text());
    }
    if (old == null || old instanceof Value.Null) {
      int index = KeyPaths.lastIndex(path);
      return beside(
          index > 0 ? Trees.at(document, KeyPaths.item(KeyPaths.parent(path), index - 1)) : null,
          word);
    }
    return read(old.kind(), word).orElseGet(() -> mismatch(path, old, word));
  }

  private Value mismatch(FieldPath path, Value old, Argument word) {
    String was = KeyPaths.shown(path) + " is " + Trees.described(old);
    if (word.isQuoted() && !Trees.hasChildren(old)) {
      context.warn(was + ", and becomes text");
      return Value.of(word.text());
    }
    String example =
        switch (old.kind()) {
          case "list" ->
              "set an item, as in "
                  + KeyPaths.item(path, Trees.children(old).size())
                  + ", write a list as '[a, b]', or ";
          case "record" -> "set a key inside it, or ";
          case "boolean" -> "write true or false, or ";
          default -> "";
        };
    throw BclException.failure(was + ", but \"" + word.text() + "\" is not")
        .at(word.text())
        .help(example + "add --type to change its type");
  }

  private Value list(@Nullable Value like) {
    if (words.size() == 1 && only().text().startsWith("[")) {
      return read("list", only())
          .orElseThrow(
              () ->
                  BclException.usage("\"" + only().text() + "\" is not a list")
                      .help("write it as '[a, b]'"));
    }
    return Value.of(
        words.stream()
            .map(word -> word.value() instanceof Value.Text ? beside(like, word) : word.value())
            .toList());
  }

  private Value beside(@Nullable Value neighbour, Argument word) {
    return Optional.ofNullable(neighbour)
        .flatMap(like -> read(like.kind(), word))
        .or(() -> word.isQuoted() ? Optional.empty() : guessed(word))
        .orElseGet(() -> Value.of(word.text()));
  }

  /** Only a value that would be written back letter for letter, so that 007 and 1e3 stay text. */
  private Optional<Value> guessed(Argument word) {
    return read("null", word)
        .or(() -> read("list", word))
        .or(() -> read("record", word))
        .or(
            () ->
                read("boolean", word)
                    .or(() -> read("number", word))
                    .filter(
                        value ->
                            value.text().equals(word.text()) && !word.text().matches("-?inf|nan")));
  }

  private Optional<Value> read(String kind, Argument word) {
    String text = word.text();
    if (word.value().kind().equals(kind)) {
      return Optional.of(word.value());
    }
    return switch (kind) {
      case "text" -> Optional.of(Value.of(text));
      case "null" -> Optional.<Value>of(Value.NULL).filter(unused -> text.equals("null"));
      case "boolean" ->
          Optional.of(Value.of(Boolean.valueOf(text)))
              .filter(unused -> text.matches("(?i)true|false"));
      case "time" -> Literals.time(text).map(Value.class::cast);
      case "number" -> number(text);
      case "json" -> Optional.of(new JsonFormat("the value", false).read(text));
      default ->
          text.startsWith(kind.equals("list") ? "[" : "{") ? structure(text) : Optional.empty();
    };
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

  private Argument only() {
    if (words.size() != 1) {
      throw BclException.usage(
              words.isEmpty()
                  ? "a value must follow the ="
                  : "SET takes one value, but was given " + words.size())
          .help(
              words.isEmpty()
                  ? "write \"\" for empty text"
                  : "put text that has spaces in quotes, or add --type list");
    }
    return words.get(0);
  }
}

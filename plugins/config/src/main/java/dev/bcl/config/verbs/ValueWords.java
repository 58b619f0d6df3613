package dev.bcl.config.verbs;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.config.tree.KeyPaths;
import dev.bcl.config.tree.Trees;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes a value of the words after SET's equals sign. */
record ValueWords(List<Word> words, Context context) {
  /** The value as a type that the user named. */
  Value as(String type) {
    String kind = ValueTypes.KINDS.getOrDefault(type, type);
    return (kind.equals("list") ? Optional.of(list(List.of())) : read(kind, only()))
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
    boolean vacant = old == null || old instanceof Value.Null;
    if (old instanceof Value.Items list && (words.size() > 1 || isBracketed())) {
      return list(list.items());
    }
    if (vacant
        && !onlyText
        && isBracketed()
        && words.get(0).typed().startsWith("[")
        && (words.size() > 1 || bracketed().isPresent())) {
      return list(List.of());
    }
    Word word = only();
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

  private Value mismatch(FieldPath path, Value old, Word word) {
    String was = KeyPaths.shown(path) + " is " + Trees.described(old);
    if (word.isQuoted() && !Trees.isContainer(old)) {
      context.warn(was + ", and becomes text");
      return Value.of(word.text());
    }
    String example =
        switch (old.kind()) {
          case "list" ->
              "set an item, as in "
                  + KeyPaths.item(path, Trees.children(old).size())
                  + ", write a list as [a, b], or ";
          case "record" -> "set a key inside it, or ";
          case "boolean" -> "write true or false, or ";
          default -> "";
        };
    throw BclException.failure(was + ", but \"" + word.text() + "\" is not")
        .at(word.text())
        .help(example + "add --type to change its type");
  }

  /** A list whose items have the type of the old ones, where those agree. */
  private Value list(List<Value> old) {
    Value like = old.stream().map(Value::kind).distinct().count() == 1 ? old.get(0) : null;
    if (!isBracketed()) {
      return Value.of(
          words.stream()
              .map(word -> word.value() instanceof Value.Text ? beside(like, word) : word.value())
              .toList());
    }
    Value list =
        bracketed()
            .orElseThrow(
                () ->
                    BclException.usage(spelled() + " is not a list")
                        .help("write it as [a, \"b c\"]"));
    return like instanceof Value.Text
        ? Value.of(
            Trees.children(list).values().stream()
                .map(item -> item instanceof Value.Numeric ? Value.of(item.text()) : item)
                .toList())
        : list;
  }

  private boolean isBracketed() {
    return !words.isEmpty()
        && words.get(0).value() instanceof Value.Text
        && (words.size() == 1 ? words.get(0).text() : words.get(0).typed()).startsWith("[");
  }

  private Optional<Value> bracketed() {
    return new ValueTypes(context).read("list", spelled());
  }

  /** Quotes between bare brackets are the list's own, though the shell has taken them off. */
  private String spelled() {
    return words.get(0).typed().startsWith("[")
        ? words.stream().map(Word::typed).collect(Collectors.joining(" "))
        : only().text();
  }

  private Value beside(@Nullable Value neighbour, Word word) {
    return Optional.ofNullable(neighbour)
        .flatMap(like -> read(like.kind(), word))
        .or(() -> word.isQuoted() ? Optional.empty() : new ValueTypes(context).guess(word.text()))
        .orElseGet(() -> Value.of(word.text()));
  }

  private Optional<Value> read(String kind, Word word) {
    return word.value().kind().equals(kind)
        ? Optional.of(word.value())
        : new ValueTypes(context).read(kind, word.text());
  }

  private Word only() {
    if (words.isEmpty()) {
      throw BclException.usage("SET needs a value")
          .help("write it after an =, and empty text as \"\"");
    }
    if (words.size() > 1) {
      throw BclException.usage("SET takes one value, but was given " + words.size())
          .help("put text that has spaces in quotes, or add --type list");
    }
    return words.get(0);
  }
}

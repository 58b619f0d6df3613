package dev.bcl.config.syntax.toml;

import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.config.syntax.SharedDecoder;
import dev.bcl.config.syntax.Slot;
import dev.bcl.config.syntax.TextLines;
import dev.bcl.config.tree.KeyPaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds where the tables and keys of valid TOML stand. The library that validates it tells no
 * value's end.
 */
final class TomlLayout {
  private final String text;
  private final SharedDecoder decoder;
  private final Map<FieldPath, Integer> lastItems = new HashMap<>();
  private int at;

  TomlLayout(String text, SharedDecoder decoder) {
    this.text = text;
    this.decoder = decoder;
  }

  /** The keys before any heading, and then each heading with its keys. */
  List<Slot> tables() {
    List<Slot> tables = new ArrayList<>(List.of(table(KeyPaths.ROOT, 0)));
    while (at < text.length()) {
      int start = at;
      int brackets = text.startsWith("[[", at) ? 2 : 1;
      at += brackets;
      FieldPath path = heading(key(), brackets == 2);
      at = TextLines.skipSpaces(text, at) + brackets;
      tables.add(table(path, start));
    }
    return tables;
  }

  private FieldPath heading(List<String> keys, boolean newItem) {
    FieldPath path = KeyPaths.ROOT;
    for (int i = 0; i < keys.size(); i++) {
      path = KeyPaths.key(path, keys.get(i));
      if (newItem && i == keys.size() - 1) {
        lastItems.put(path, lastItems.getOrDefault(path, -1) + 1);
      }
      Integer item = lastItems.get(path);
      path = item == null ? path : KeyPaths.item(path, item);
    }
    return path;
  }

  private Slot table(FieldPath path, int start) {
    int headingEnd = at;
    int end = at;
    List<Slot> entries = new ArrayList<>();
    while (skipBlank() != '[' && at < text.length()) {
      entries.add(entry(path));
      end = at;
    }
    return new Slot(path, Slot.Shape.BLOCK, start, headingEnd, headingEnd, end, entries);
  }

  private Slot entry(FieldPath parent) {
    int start = at;
    FieldPath path = KeyPaths.join(parent, KeyPaths.of(key()));
    int keyEnd = at;
    at = TextLines.skipSpaces(text, text.indexOf('=', at) + 1);
    return value(path, start, keyEnd);
  }

  private List<String> key() {
    List<String> keys = new ArrayList<>();
    while (true) {
      at = TextLines.skipSpaces(text, at);
      int start = at;
      if (peek() == '"' || peek() == '\'') {
        skipString();
        String inner = text.substring(start + 1, at - 1);
        keys.add(
            inner.contains("\\")
                ? ((Row) decoder.read("key = " + text.substring(start, at))).text("key")
                : inner);
      } else {
        skipUntil(" \t.=]\n");
        keys.add(text.substring(start, at));
      }
      if (TextLines.charAt(text, TextLines.skipSpaces(text, at)) != '.') {
        return keys;
      }
      at = text.indexOf('.', at) + 1;
    }
  }

  private Slot value(FieldPath path, int start, int keyEnd) {
    int valueStart = at;
    char first = peek();
    if (first == '[' || first == '{') {
      List<Slot> children = new ArrayList<>();
      at++;
      while (skipBlank() != (first == '[' ? ']' : '}') && at < text.length()) {
        children.add(
            first == '[' ? value(KeyPaths.item(path, children.size()), at, at) : entry(path));
        if (skipBlank() == ',') {
          at++;
        }
      }
      return new Slot(path, Slot.Shape.BRACKETS, start, keyEnd, valueStart, ++at, children);
    }
    if (first == '"' || first == '\'') {
      skipString();
    } else {
      skipUntil(",]}#\n");
      at = TextLines.trimmed(text, valueStart, at);
    }
    return new Slot(path, Slot.Shape.SCALAR, start, keyEnd, valueStart, at, List.of());
  }

  private void skipString() {
    char quote = peek();
    String triple = String.valueOf(quote).repeat(3);
    String delimiter = text.startsWith(triple, at) ? triple : String.valueOf(quote);
    at += delimiter.length();
    while (at < text.length() && !text.startsWith(delimiter, at)) {
      at += quote == '"' && peek() == '\\' ? 2 : 1;
    }
    at += delimiter.length();
    while (delimiter.equals(triple) && peek() == quote) {
      at++;
    }
  }

  private void skipUntil(String stops) {
    while (stops.indexOf(peek()) < 0) {
      at++;
    }
  }

  private char skipBlank() {
    at = TextLines.skipBlank(text, at);
    return peek();
  }

  private char peek() {
    return TextLines.charAt(text, at);
  }
}

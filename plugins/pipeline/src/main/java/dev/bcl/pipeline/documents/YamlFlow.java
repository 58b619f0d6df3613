package dev.bcl.pipeline.documents;

import dev.bcl.pipeline.documents.YamlComposer.Node;
import dev.bcl.pipeline.documents.YamlComposer.Properties;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the YAML nodes that indentation does not shape: brackets, aliases, keys, anchors and tags.
 */
final class YamlFlow {
  private static final int LONGEST_BRACKETED_KEY = 1024;

  private record Entry(int start, Node key, @Nullable Node value) {}

  private final YamlCursor cursor;
  private final YamlComposer composer;
  private final YamlFlowScalars scalars;

  YamlFlow(YamlCursor cursor, YamlComposer composer) {
    this.cursor = cursor;
    this.composer = composer;
    scalars = new YamlFlowScalars(cursor);
  }

  boolean isProperty() {
    return cursor.peek() == '&' || cursor.peek() == '!';
  }

  /** Reads one anchor or tag, and adds it to those before it. */
  Properties property(Properties before) {
    boolean anchor = cursor.peek() == '&';
    if (!(anchor ? before.anchor() : before.tag()).isEmpty()) {
      throw cursor.error("a value has only one anchor and one tag");
    }
    String word = propertyWord();
    return anchor ? new Properties(word, before.tag()) : new Properties(before.anchor(), word);
  }

  private String propertyWord() {
    int start = cursor.at;
    if (cursor.text.startsWith("!<", start)) {
      while (!YamlCursor.isBlank(cursor.peek()) && cursor.peek() != '>') {
        cursor.at++;
      }
    }
    cursor.word();
    return cursor.text.substring(start, cursor.at);
  }

  /** Whether a key and its colon follow on this line. Reads nothing. */
  boolean isKeyAhead() {
    int start = cursor.at;
    while (isProperty()) {
      propertyWord();
      cursor.skipSpaces();
    }
    switch (cursor.peek()) {
      case '*' -> cursor.word();
      case '"', '\'' -> scalars.skipQuotedOnLine();
      case '[', '{' -> skipBracketsOnLine();
      case '|', '>' -> cursor.restOfLine();
      default -> scalars.plainLine(false);
    }
    cursor.skipSpaces();
    boolean key = cursor.isIndicator(':', false);
    cursor.at = start;
    return key;
  }

  private void skipBracketsOnLine() {
    int limit = Math.min(cursor.text.length(), cursor.at + LONGEST_BRACKETED_KEY);
    int depth = 0;
    do {
      char next = cursor.peek();
      if ((next == '"' || next == '\'') && " \t[{,:".indexOf(cursor.charAt(cursor.at - 1)) >= 0) {
        scalars.skipQuotedOnLine();
      } else {
        depth += next == '[' || next == '{' ? 1 : next == ']' || next == '}' ? -1 : 0;
        cursor.at++;
      }
    } while (depth > 0 && cursor.at < limit && cursor.peek() != '\n' && !cursor.isComment());
    if (depth > 0) {
      cursor.at = cursor.text.length();
    }
  }

  /** Reads the key of a block mapping, and its colon. */
  Node implicitKey() {
    if (cursor.isIndicator('-', false) || !isKeyAhead()) {
      throw cursor.error("expected a key, then a colon and a space");
    }
    Properties properties = Properties.NONE;
    for (; isProperty(); cursor.skipSpaces()) {
      properties = property(properties);
    }
    Node key =
        cursor.isIndicator(':', false)
            ? composer.scalar(properties, "", true)
            : content(properties, 0, false);
    cursor.skipSpaces();
    if (!cursor.take(':')) {
      throw cursor.unexpected("a colon");
    }
    return key;
  }

  /** Reads a node whose anchor and tag have been read. */
  Node content(Properties properties, int leastIndent, boolean inFlow) {
    return switch (cursor.peek()) {
      case '*' -> composer.alias(cursor.at++, cursor.word());
      case '"', '\'' -> composer.scalar(properties, scalars.quoted(), false);
      case '[' -> sequence(properties);
      case '{' -> mapping(properties);
      default -> composer.scalar(properties, scalars.plain(leastIndent, inFlow), true);
    };
  }

  private Node sequence(Properties properties) {
    YamlComposer.Sequence items = composer.sequence();
    entries(
        ']',
        entry -> {
          Node value = entry.value();
          items.add(
              value == null
                  ? entry.key()
                  : composer
                      .mapping()
                      .put(entry.start(), entry.key(), value)
                      .finish(Properties.NONE));
        });
    return items.finish(properties);
  }

  private Node mapping(Properties properties) {
    YamlComposer.Mapping fields = composer.mapping();
    entries(
        '}',
        entry ->
            fields.put(
                entry.start(),
                entry.key(),
                Objects.requireNonNullElseGet(entry.value(), composer::empty)));
    return fields.finish(properties);
  }

  private void entries(char close, Consumer<Entry> collector) {
    int open = cursor.at++;
    for (cursor.skipBlank(); !cursor.take(close); cursor.skipBlank()) {
      if (cursor.isDocumentEnd()) {
        throw cursor.error(open, "this bracket is never closed");
      }
      if (cursor.peek() == ',') {
        throw cursor.unexpected("a value");
      }
      collector.accept(entry());
      if (!cursor.take(',') && cursor.peek() != close && !cursor.isDocumentEnd()) {
        throw cursor.unexpected("a comma or " + close);
      }
    }
  }

  private Entry entry() {
    int start = cursor.at;
    boolean explicit = cursor.isIndicator('?', true) && cursor.take('?');
    Node key = node();
    return new Entry(start, key, cursor.take(':') || explicit ? node() : null);
  }

  /** Reads a node inside brackets, which may be empty, and the blanks around it. */
  private Node node() {
    Properties properties = Properties.NONE;
    for (cursor.skipBlank(); isProperty(); cursor.skipBlank()) {
      properties = property(properties);
    }
    boolean empty =
        ",]}".indexOf(cursor.peek()) >= 0
            || cursor.isIndicator(':', true)
            || cursor.isDocumentEnd();
    Node node = empty ? composer.scalar(properties, "", true) : content(properties, 0, true);
    cursor.skipBlank();
    return node;
  }
}

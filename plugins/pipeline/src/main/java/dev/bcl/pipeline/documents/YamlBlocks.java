package dev.bcl.pipeline.documents;

import dev.bcl.api.value.Value;
import dev.bcl.pipeline.documents.YamlComposer.Node;
import dev.bcl.pipeline.documents.YamlComposer.Properties;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads YAML's documents and the structure that indentation gives them. */
final class YamlBlocks {
  /** What a node follows, which decides where a collection may start. */
  private enum After {
    KEY,
    DASH,
    EXPLICIT_INDICATOR,
    DOCUMENT_START
  }

  private final YamlCursor cursor;
  private final YamlComposer composer;
  private final YamlFlow flow;

  YamlBlocks(YamlCursor cursor, YamlComposer composer) {
    this.cursor = cursor;
    this.composer = composer;
    flow = new YamlFlow(cursor, composer);
  }

  List<Value> documents() {
    List<Value> documents = new ArrayList<>();
    for (cursor.skipBlank(); cursor.peek() != YamlCursor.END; cursor.skipBlank()) {
      if (cursor.isMarker("...")) {
        cursor.at += 3;
        cursor.endLine();
        continue;
      }
      composer.startDocument(directives());
      cursor.at += cursor.isMarker("---") ? 3 : 0;
      documents.add(node(-1, After.DOCUMENT_START).value());
      cursor.skipBlank();
      if (!cursor.isDocumentEnd()) {
        throw cursor.error("this line does not fit the structure above it; check its indentation");
      }
    }
    return documents;
  }

  /** Reads the directives, and gives the tag handles that they declare. */
  private Map<String, String> directives() {
    Map<String, String> handles = new HashMap<>();
    while (cursor.peek() == '%' && cursor.column() == 0) {
      String[] words = cursor.restOfLine().split("[ \t]+");
      if (words[0].equals("%TAG") && words.length > 2) {
        handles.put(words[1], words[2]);
      }
      cursor.skipBlank();
      if (cursor.peek() != '%' && !cursor.isMarker("---")) {
        throw cursor.unexpected("--- after a directive");
      }
    }
    return handles;
  }

  private Node node(int parentIndent, After after) {
    Properties properties = Properties.NONE;
    while (true) {
      cursor.skipBlank();
      boolean fresh = cursor.startsLine();
      if (cursor.isDocumentEnd() || (fresh && !belongsTo(parentIndent, after))) {
        return composer.scalar(properties, "", true);
      }
      boolean compact =
          properties.equals(Properties.NONE)
              && (after == After.DASH || after == After.EXPLICIT_INDICATOR);
      boolean list = cursor.isIndicator('-', false);
      if ((fresh || compact) && (list || cursor.isIndicator('?', false) || flow.isKeyAhead())) {
        requireNoTab();
        return list ? sequence(properties) : mapping(properties);
      }
      if (!flow.isProperty()) {
        break;
      }
      properties = flow.property(properties);
    }
    if (cursor.peek() == '|' || cursor.peek() == '>') {
      return composer.scalar(properties, new YamlBlockScalar(cursor).read(parentIndent), false);
    }
    Node node = flow.content(properties, parentIndent + 1, false);
    cursor.endLine();
    return node;
  }

  /** A list may stand at the indentation of its key; anything else is indented further. */
  private boolean belongsTo(int parentIndent, After after) {
    int indent = cursor.indent();
    return indent > parentIndent
        || (indent == parentIndent && after != After.DASH && cursor.isIndicator('-', false));
  }

  private Node sequence(Properties properties) {
    int indent = cursor.column();
    YamlComposer.Sequence items = composer.sequence();
    do {
      cursor.at++;
      items.add(node(indent, After.DASH));
    } while (continuesAt(indent) && cursor.isIndicator('-', false));
    return items.finish(properties);
  }

  private Node mapping(Properties properties) {
    int indent = cursor.column();
    YamlComposer.Mapping fields = composer.mapping();
    do {
      int start = cursor.at;
      if (cursor.isIndicator('?', false)) {
        cursor.at++;
        Node key = node(indent, After.EXPLICIT_INDICATOR);
        boolean valued = continuesAt(indent) && cursor.isIndicator(':', false) && cursor.take(':');
        fields.put(start, key, valued ? node(indent, After.EXPLICIT_INDICATOR) : composer.empty());
      } else {
        fields.put(start, flow.implicitKey(), node(indent, After.KEY));
      }
    } while (continuesAt(indent));
    return fields.finish(properties);
  }

  private boolean continuesAt(int indent) {
    cursor.skipBlank();
    if (cursor.isDocumentEnd()) {
      return false;
    }
    requireNoTab();
    if (cursor.column() > indent) {
      throw cursor.error("this line is indented differently from its neighbours");
    }
    return cursor.column() == indent;
  }

  private void requireNoTab() {
    if (cursor.gap().contains("\t")) {
      throw cursor.error("YAML is indented with spaces, and this line has a tab");
    }
  }
}

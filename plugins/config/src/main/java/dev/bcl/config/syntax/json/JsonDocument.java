package dev.bcl.config.syntax.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.bcl.api.BclException;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.config.syntax.Refusals;
import dev.bcl.config.syntax.Slot;
import dev.bcl.config.tree.KeyPaths;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The values of JSON text, which may have comments and trailing commas, and where each stands. */
record JsonDocument(Value value, Slot slot) {
  private static final int DEEPEST_NESTING = 200;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  /** Empty if the text holds only comments. */
  static Optional<JsonDocument> parse(String name, String text) {
    try (JsonParser parser = FACTORY.createParser(text.toCharArray())) {
      if (parser.nextToken() == null) {
        return Optional.empty();
      }
      JsonDocument document =
          new Walk(name, text, parser).value(KeyPaths.ROOT, tokenStart(parser), tokenStart(parser));
      if (parser.nextToken() != null) {
        throw Refusals.malformed(
            name, text, tokenStart(parser), "more follows the end of the document");
      }
      return Optional.of(document);
    } catch (JsonProcessingException malformed) {
      int offset =
          malformed.getLocation() == null ? 0 : (int) malformed.getLocation().getCharOffset();
      String problem =
          malformed
              .getOriginalMessage()
              .replaceFirst("(?s)( \\((start marker|for \\w+ starting)|: enable `).*", "");
      throw Refusals.malformed(name, text, Math.max(0, Math.min(offset, text.length())), problem);
    } catch (IOException | NumberFormatException malformed) {
      throw BclException.failure(name + " is not JSON: " + malformed.getMessage());
    }
  }

  private static int tokenStart(JsonParser parser) {
    return (int) parser.currentTokenLocation().getCharOffset();
  }

  private record Walk(String name, String text, JsonParser parser) {
    JsonDocument value(FieldPath path, int start, int keyEnd) throws IOException {
      int valueStart = tokenStart(parser);
      if (!parser.currentToken().isStructStart()) {
        int end =
            parser.currentToken() == JsonToken.VALUE_STRING
                ? stringEnd(valueStart)
                : valueStart + parser.getTextLength();
        return new JsonDocument(
            scalar(), new Slot(path, Slot.Shape.SCALAR, start, keyEnd, valueStart, end, List.of()));
      }
      if (KeyPaths.length(path) >= DEEPEST_NESTING) {
        throw Refusals.malformed(
            name,
            text,
            valueStart,
            "nested deeper than the limit of " + DEEPEST_NESTING + " levels");
      }
      boolean list = parser.currentToken() == JsonToken.START_ARRAY;
      List<Slot> slots = new ArrayList<>();
      List<Value> items = new ArrayList<>();
      Row.Builder row = Row.builder();
      while (!parser.nextToken().isStructEnd()) {
        int childStart = tokenStart(parser);
        JsonDocument child;
        if (list) {
          child = value(KeyPaths.item(path, items.size()), childStart, childStart);
          items.add(child.value());
        } else {
          String key = parser.currentName();
          parser.nextToken();
          child = value(KeyPaths.key(path, key), childStart, stringEnd(childStart));
          row.put(key, child.value());
        }
        slots.add(child.slot());
      }
      return new JsonDocument(
          list ? new Value.Items(items) : row.build(),
          new Slot(
              path, Slot.Shape.BRACKETS, start, keyEnd, valueStart, tokenStart(parser) + 1, slots));
    }

    private Value scalar() throws IOException {
      return switch (parser.currentToken()) {
        case VALUE_STRING -> Value.of(parser.getText());
        case VALUE_NUMBER_INT -> Value.of(parser.getBigIntegerValue());
        case VALUE_NUMBER_FLOAT -> Value.of(parser.getDecimalValue());
        case VALUE_NULL -> Value.NULL;
        default -> Value.of(parser.getBooleanValue());
      };
    }

    private int stringEnd(int open) {
      int at = open + 1;
      while (at < text.length() && text.charAt(at) != '"') {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
      return at + 1;
    }
  }
}

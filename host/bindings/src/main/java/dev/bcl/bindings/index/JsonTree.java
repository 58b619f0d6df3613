package dev.bcl.bindings.index;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** JSON as values. The host has its own, since the plugin that reads JSON may be disabled. */
final class JsonTree {
  private JsonTree() {}

  static Value read(InputStream in) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(in)) {
      if (parser.nextToken() == null) {
        throw new JsonParseException(parser, "it is empty");
      }
      return value(parser);
    }
  }

  private static Value value(JsonParser parser) throws IOException {
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        Row.Builder row = Row.builder();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String name = parser.currentName();
          parser.nextToken();
          row.put(name, value(parser));
        }
        return row.build();
      }
      case START_ARRAY -> {
        List<Value> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(parser));
        }
        return new Value.Items(items);
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
        return Value.of(parser.getNumberValue());
      }
      case VALUE_TRUE, VALUE_FALSE -> {
        return Value.of(parser.getBooleanValue());
      }
      default -> {
        return Value.of(parser.getValueAsString());
      }
    }
  }

  static void write(Value value, OutputStream out) throws IOException {
    try (JsonGenerator json =
        new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
      var separators =
          Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(value, json);
      json.writeRaw('\n');
    }
  }

  private static void write(Value value, JsonGenerator json) throws IOException {
    if (value instanceof Row row) {
      json.writeStartObject();
      for (int i = 0; i < row.size(); i++) {
        json.writeFieldName(row.name(i));
        write(row.value(i), json);
      }
      json.writeEndObject();
    } else if (value instanceof Value.Items list) {
      json.writeStartArray();
      for (Value item : list.items()) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Value.Text text) {
      json.writeString(text.text());
    } else if (value instanceof Value.Null) {
      json.writeNull();
    } else {
      json.writeRawValue(value.text());
    }
  }
}

package dev.bcl.parsers;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads expected values, and compares values as they would be in JSON. */
final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Json() {}

  static Value read(String text) throws IOException {
    try (JsonParser json = FACTORY.createParser(text)) {
      json.nextToken();
      return value(json);
    }
  }

  private static Value value(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Row.Builder row = Row.builder();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        row.put(name, value(json));
      }
      return row.build();
    }
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Value> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(json));
      }
      return Value.of(items);
    }
    return switch (json.currentToken()) {
      case VALUE_STRING -> Value.of(json.getText());
      case VALUE_TRUE, VALUE_FALSE -> Value.of(json.getBooleanValue());
      case VALUE_NULL -> Value.NULL;
      default -> Value.of(json.getDecimalValue());
    };
  }

  /** Where two values differ, as lines of {@code path: expected != actual}. */
  static List<String> differences(Value expected, Value actual) {
    List<String> found = new ArrayList<>();
    compare("", expected, actual, found);
    return found;
  }

  private static void compare(String path, Value expected, Value actual, List<String> found) {
    if (expected instanceof Row wanted && actual instanceof Row given) {
      Stream.concat(wanted.names().stream(), given.names().stream())
          .distinct()
          .forEach(name -> compare(path + "." + name, wanted.get(name), given.get(name), found));
    } else if (expected instanceof Value.Items wanted && actual instanceof Value.Items given) {
      if (wanted.items().size() != given.items().size()) {
        found.add(path + ": " + wanted.items().size() + " items != " + given.items().size());
        return;
      }
      for (int i = 0; i < wanted.items().size(); i++) {
        compare(path + "[" + i + "]", wanted.items().get(i), given.items().get(i), found);
      }
    } else if (!shown(expected).equals(shown(actual))) {
      found.add(path + ": " + shown(expected) + " != " + shown(actual));
    }
  }

  private static String shown(Value value) {
    if (value == null) {
      return "absent";
    }
    if (value instanceof Value.Numeric || value instanceof Value.Size) {
      return new BigDecimal(value.text()).stripTrailingZeros().toPlainString();
    }
    if (value instanceof Value.Text || value instanceof Value.Time) {
      return '"' + value.text() + '"';
    }
    return value instanceof Value.Null ? "null" : value.text();
  }
}

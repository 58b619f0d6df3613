package dev.bcl.pipeline.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.Source;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * {@code FROM json}. The items of a top-level array stream, and several documents in a row make one
 * list.
 */
@Component
@Decodes(
    name = "json",
    extensions = {"json", "jsonc"})
public final class JsonDecoder implements Decoder {
  @Override
  public Values decode(Source source) throws IOException {
    JsonReader reader = new JsonReader(source);
    JsonToken first = reader.advance();
    if (first == null) {
      return Values.from(List.of());
    }
    if (first == JsonToken.START_ARRAY) {
      return new Items(reader, new ArrayDeque<>(), true);
    }
    Value value = reader.value();
    if (reader.advance() == null) {
      return Values.of(value);
    }
    return new Items(reader, new ArrayDeque<>(List.of(value, reader.value())), false);
  }

  private static final class Items implements Values {
    private final JsonReader reader;
    private final Deque<Value> read;
    private final boolean joinsArrays;
    private boolean inArray;

    Items(JsonReader reader, Deque<Value> read, boolean startsInArray) {
      this.reader = reader;
      this.read = read;
      joinsArrays = startsInArray;
      inArray = startsInArray;
    }

    @Override
    public @Nullable Value next() throws IOException {
      if (!read.isEmpty()) {
        return read.remove();
      }
      JsonToken token = reader.advance();
      while (joinsArrays && token == (inArray ? JsonToken.END_ARRAY : JsonToken.START_ARRAY)) {
        inArray = !inArray;
        token = reader.advance();
      }
      return token == null ? null : reader.value();
    }
  }
}

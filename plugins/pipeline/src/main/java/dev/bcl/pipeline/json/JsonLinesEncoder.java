package dev.bcl.pipeline.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.bcl.api.Context;
import dev.bcl.api.format.Encoder;
import dev.bcl.api.format.Encodes;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;

/** {@code TO jsonl}: one value a line, each passed on as it comes. */
@Component
@Encodes(
    name = "jsonl",
    extensions = {"jsonl", "ndjson"})
public final class JsonLinesEncoder implements Encoder {
  @Override
  public void encode(Values values, OutputStream out, Context context) throws IOException {
    try (JsonGenerator json = JsonWriter.to(out)) {
      for (Value value = values.next(); value != null; value = values.next()) {
        JsonWriter.write(value, json);
        json.writeRaw('\n');
        json.flush();
      }
    }
  }
}

package dev.bcl.pipeline.json;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.Source;
import dev.bcl.api.value.Values;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** {@code FROM jsonl}: a list with one value a line. */
@Component
@Decodes(
    name = "jsonl",
    extensions = {"jsonl", "ndjson"})
public final class JsonLinesDecoder implements Decoder {
  @Override
  public Values decode(Source source) throws IOException {
    JsonReader reader = new JsonReader(source);
    return () -> reader.advance() == null ? null : reader.value();
  }
}

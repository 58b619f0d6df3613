package dev.bcl.pipeline.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.bcl.api.Context;
import dev.bcl.api.format.Encoder;
import dev.bcl.api.format.Encodes;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;

/** {@code TO json}: one indented document. */
@Component
@Encodes(name = "json", extensions = "json")
public final class JsonEncoder implements Encoder {
  @Override
  public void encode(Values values, OutputStream out, Context context) throws IOException {
    Value first = values.next();
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    try (JsonGenerator json = JsonWriter.to(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                      .withArrayEmptySeparator("")
                      .withObjectEmptySeparator(""))
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      boolean list = first == null || !values.isSingle();
      if (list) {
        json.writeStartArray();
      }
      for (Value value = first; value != null; value = values.next()) {
        JsonWriter.write(value, json);
      }
      if (list) {
        json.writeEndArray();
      }
      json.writeRaw('\n');
    }
  }
}

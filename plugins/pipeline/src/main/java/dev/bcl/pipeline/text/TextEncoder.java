package dev.bcl.pipeline.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.Context;
import dev.bcl.api.format.Encoder;
import dev.bcl.api.format.Encodes;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;

/** {@code TO text}: the lines that a native command would be given. */
@Component
@Encodes(name = "text", extensions = "txt")
public final class TextEncoder implements Encoder {
  @Override
  public void encode(Values values, OutputStream out, Context context) throws IOException {
    for (Value value = values.next(); value != null; value = values.next()) {
      String line = Value.line(value);
      out.write((values.isSingle() && line.endsWith("\n") ? line : line + "\n").getBytes(UTF_8));
    }
  }
}

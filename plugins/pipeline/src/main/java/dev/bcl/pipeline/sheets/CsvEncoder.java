package dev.bcl.pipeline.sheets;

import dev.bcl.api.Context;
import dev.bcl.api.format.Encoder;
import dev.bcl.api.format.Encodes;
import dev.bcl.api.value.Values;
import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;

/** {@code TO csv}. */
@Component
@Encodes(name = "csv", extensions = "csv")
public final class CsvEncoder implements Encoder {
  @Override
  public void encode(Values values, OutputStream out, Context context) throws IOException {
    SheetWriter.write(values, out, ',');
  }
}

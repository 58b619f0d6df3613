package dev.bcl.pipeline.sheets;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.Source;
import dev.bcl.api.value.Values;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code FROM tsv}. */
@Component
@Decodes(
    name = "tsv",
    extensions = {"tsv", "tab"})
public final class TsvDecoder implements Decoder {
  @Override
  public Values decode(Source source) throws IOException {
    return SheetReader.open(source, List.of("\t"));
  }
}

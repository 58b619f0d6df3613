package dev.bcl.pipeline.text;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.Source;
import dev.bcl.api.value.Values;
import org.osgi.service.component.annotations.Component;

/** {@code FROM lines}: a list of text lines, with nothing parsed. */
@Component
@Decodes(name = "lines")
public final class LinesDecoder implements Decoder {
  @Override
  public Values decode(Source source) {
    return source.lines().values();
  }
}

package dev.bcl.declarative.component;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Source;
import dev.bcl.api.value.Values;
import java.io.IOException;
import org.osgi.service.component.ComponentContext;

/** A parser of a binding file, for FROM. */
public final class DeclaredDecoder implements Decoder {
  private final Decoder decoder;

  public DeclaredDecoder(ComponentContext component) throws IOException {
    decoder =
        PackedFiles.binding(component)
            .parser(PackedFiles.key(component))
            .output()
            .standalone()
            .orElseThrow();
  }

  @Override
  public Values decode(Source source) throws IOException {
    return decoder.decode(source);
  }
}

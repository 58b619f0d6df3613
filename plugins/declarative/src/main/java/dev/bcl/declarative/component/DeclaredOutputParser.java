package dev.bcl.declarative.component;

import dev.bcl.api.Context;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.Reading;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.ComponentContext;

/** A parser of a binding file, for a native command. */
public final class DeclaredOutputParser implements OutputParser {
  private final OutputParser parser;

  public DeclaredOutputParser(ComponentContext component) throws IOException {
    parser = PackedFiles.binding(component).parser(PackedFiles.key(component));
  }

  @Override
  public Optional<Reading> offer(List<String> argv, Context context) {
    return parser.offer(argv, context);
  }
}

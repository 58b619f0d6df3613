package dev.bcl.parsers.reading;

import dev.bcl.api.format.Lines;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Lines as people save them: with colour codes, or ending in CR alone. */
final class SavedLines implements Input.LineSupplier {
  private final Lines lines;
  private Iterator<String> parts = Collections.emptyIterator();

  SavedLines(Lines lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable String next() throws IOException {
    String line = parts.hasNext() ? parts.next() : lines.next();
    if (line != null && lines.number() == 1 && line.indexOf('\r') >= 0) {
      parts = line.lines().iterator();
      line = parts.next();
    }
    return line == null ? null : Escapes.withoutColour(line);
  }
}

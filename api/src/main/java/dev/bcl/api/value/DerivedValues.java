package dev.bcl.api.value;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Values that own what they are read from. */
record DerivedValues(Values source, Closeable resource, boolean isSingle) implements Values {
  @Override
  public @Nullable Value next() throws IOException {
    return source.next();
  }

  @Override
  public void close() throws IOException {
    try (resource) {
      source.close();
    }
  }
}

package dev.bcl.console.plans;

import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The values of several sources in turn, each opened when the one before has ended. */
final class Concatenation implements Values {
  /** Opens the sources. */
  interface Sources {
    /** The next source, or null after the last. */
    @Nullable Values next() throws IOException;
  }

  private final Sources sources;
  private final boolean single;
  private @Nullable Values present;

  /** With {@code lone}, there is one source, and a single value stays single. */
  Concatenation(Sources sources, boolean lone) throws IOException {
    this.sources = sources;
    present = sources.next();
    single = lone && present != null && present.isSingle();
  }

  @Override
  public @Nullable Value next() throws IOException {
    while (present != null) {
      Value value = present.next();
      if (value != null) {
        return value;
      }
      close();
      present = sources.next();
    }
    return null;
  }

  @Override
  public boolean isSingle() {
    return single;
  }

  @Override
  public void close() throws IOException {
    Values open = present;
    present = null;
    if (open != null) {
      open.close();
    }
  }
}

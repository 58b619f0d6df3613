package dev.bcl.console.flow;

import dev.bcl.api.value.Values;
import java.io.IOException;
import java.io.InputStream;

/** Values that need no plan. */
public record ValuesFlow(Stage stage, Values values) implements Flow {
  @Override
  public void writeTo(Sink sink) throws IOException {
    try (Values open = values) {
      sink.accept(open, stage.context());
    }
  }

  @Override
  public InputStream bytes() {
    return MemoryPipe.from(this, stage);
  }

  @Override
  public boolean hasValues() {
    return true;
  }
}

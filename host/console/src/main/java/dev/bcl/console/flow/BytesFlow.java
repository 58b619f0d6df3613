package dev.bcl.console.flow;

import dev.bcl.api.value.Values;
import java.io.IOException;
import java.io.InputStream;

/** Bytes that BCL itself writes. */
public record BytesFlow(Stage stage, Writing writing) implements Flow {
  /** Writes all of the output. */
  public interface Writing {
    /** Writes to a sink. */
    void writeTo(Sink sink) throws IOException;
  }

  @Override
  public void writeTo(Sink sink) throws IOException {
    writing.writeTo(sink);
  }

  @Override
  public Values values() {
    return Flow.lines(bytes(), stage);
  }

  @Override
  public InputStream bytes() {
    return MemoryPipe.from(this, stage);
  }

  @Override
  public boolean hasValues() {
    return false;
  }
}

package dev.bcl.console.flow;

import dev.bcl.api.value.Values;
import dev.bcl.console.session.Surroundings;
import java.io.IOException;
import java.io.OutputStream;

/** Where a stage's output or errors go. */
public sealed interface Sink permits ConsoleSink, FileSink, PipeSink, ValueSink {
  /** The stream for bytes, unbuffered. Nobody but the sink's owner closes it. */
  OutputStream stream() throws IOException;

  /** Takes values in the form that suits this place. The caller closes them. */
  void accept(Values values, Surroundings context) throws IOException;

  /** Whether text may have colour here. */
  default boolean usesColour() {
    return false;
  }
}

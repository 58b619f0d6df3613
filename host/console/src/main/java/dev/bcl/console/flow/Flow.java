package dev.bcl.console.flow;

import dev.bcl.api.format.Source;
import dev.bcl.api.value.Values;
import java.io.IOException;
import java.io.InputStream;

/**
 * The output of a stage, and through it of all stages before. Nothing runs until it is asked for,
 * once, in one of three forms; so rows are pulled through a pipeline by its last stage, in constant
 * memory.
 */
public interface Flow {
  /** Runs to the end. */
  void writeTo(Sink sink) throws IOException;

  /** The output as values. */
  Values values() throws IOException;

  /** The output as bytes. */
  InputStream bytes() throws IOException;

  /** Whether values are its own form, and not parsed from bytes. */
  boolean hasValues() throws IOException;

  /** Bytes as lines of text. */
  static Values lines(InputStream bytes, Stage stage) {
    return Values.closing(
        bytes, Source.of("the input", bytes).warningTo(stage.context()::warn).lines().values());
  }
}

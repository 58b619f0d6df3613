package dev.bcl.api.verb;

import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** One word of a command after expansion, or one piped instance. */
@ProviderType
public interface Argument {
  /** The word, or the key field of a row. */
  String text();

  /**
   * The value behind it: text for a typed word, and otherwise what the pipe, variable or selector
   * gave.
   */
  Value value();

  /** The row behind it, if it came as one. */
  Optional<Row> row();

  /**
   * The text as an absolute path. One from an old response resolves in that response's directory.
   */
  Path path();

  /** Whether any of it was written in quotes. */
  boolean isQuoted();

  /** Whether it came from a variable, a substitution, a glob or a pipe, and so holds no syntax. */
  default boolean isData() {
    return false;
  }

  /** The word as it was typed, with its quotes; the text where it came from an expansion. */
  String typed();
}

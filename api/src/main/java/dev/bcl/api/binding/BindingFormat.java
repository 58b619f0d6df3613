package dev.bcl.api.binding;

import dev.bcl.api.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes bundles from binding files that are not jars. A service, used by the verbs of BINDING. */
@ConsumerType
public interface BindingFormat {
  /** Whether a file is of this format, by its name or content. */
  boolean accepts(Path file) throws IOException;

  /**
   * Writes one bundle from accepted files. Its symbolic name is the binding's name.
   *
   * @throws dev.bcl.api.BclException naming the file and line of a mistake
   */
  void pack(List<Path> files, OutputStream jar, Context context) throws IOException;

  /** A first binding file for a program, if this format can draft one. */
  default Optional<Draft> draft(String program, Context context) throws IOException {
    return Optional.empty();
  }

  /** A file that has not been written yet. */
  record Draft(String fileName, String text) {}
}

package dev.bcl.declarative.pack;

import static java.util.Objects.requireNonNull;

import dev.bcl.declarative.binding.Binding;
import dev.bcl.declarative.document.Documents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * A valid binding file, ready to be packed.
 *
 * @param origin what it was converted from; empty for a file that a person wrote
 */
public record BindingFile(String fileName, String text, Binding binding, String origin) {
  /** Reads and validates text, whose scripts are in a folder. */
  public static BindingFile of(String fileName, String text, Path folder, String origin)
      throws IOException {
    Binding binding =
        new Binding(
            Documents.parse(fileName, text), script -> Files.readAllBytes(folder.resolve(script)));
    binding.validate();
    return new BindingFile(fileName, text, binding, origin);
  }

  /** Reads and validates a file. */
  public static BindingFile read(Path file, Consumer<String> warnings) throws IOException {
    return of(
        String.valueOf(file.getFileName()),
        Documents.text(file, warnings),
        requireNonNull(file.toAbsolutePath().getParent()),
        "");
  }
}

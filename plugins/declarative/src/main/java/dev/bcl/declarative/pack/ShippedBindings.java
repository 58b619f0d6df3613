package dev.bcl.declarative.pack;

import dev.bcl.api.BclException;
import dev.bcl.api.text.AtomicFile;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The build's step that packs the binding files which come with BCL, each as its own bundle. */
public final class ShippedBindings {
  private ShippedBindings() {}

  /** Takes the folder of the files, and a folder to lay out as the product is. */
  public static void main(String[] arguments) throws IOException {
    Path plugins = Files.createDirectories(Path.of(arguments[1], "plugins"));
    Path examples = Files.createDirectories(Path.of(arguments[1], "examples"));
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(Path.of(arguments[0]), "*.binding.yaml")) {
      for (Path path : files) {
        BindingFile file =
            BindingFile.read(
                path,
                guess -> {
                  throw BclException.failure(guess);
                });
        AtomicFile.write(
            plugins.resolve("bcl-" + file.binding().name() + ".jar"),
            jar -> BundleWriter.write(List.of(file), jar));
        AtomicFile.write(examples.resolve(file.fileName()), file.text());
      }
    }
  }
}

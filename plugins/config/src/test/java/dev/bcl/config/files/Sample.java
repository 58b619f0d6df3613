package dev.bcl.config.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Value;
import dev.bcl.config.store.Edit;
import dev.bcl.config.syntax.Format;
import dev.bcl.config.syntax.Rewriter;
import dev.bcl.config.syntax.SharedDecoder;
import dev.bcl.config.tree.KeyPaths;
import dev.bcl.config.tree.Trees;
import dev.bcl.pipeline.documents.TomlDecoder;
import dev.bcl.pipeline.documents.YamlDecoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A file's text with the format that its name shows. */
record Sample(Path file, SavedText saved, Format format) {
  static Sample of(Path file) {
    try {
      return of(file, Files.readAllBytes(file));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  static Sample of(Path file, byte[] bytes) {
    String label = file.toString();
    SavedText saved = SavedText.decode(label, bytes, "");
    return new Sample(
        file,
        saved,
        Formats.named(Formats.byName(file).orElseThrow(), label, saved, Sample::decoder));
  }

  static SharedDecoder decoder(String format) {
    return new SharedDecoder(
        format.equals("toml") ? new TomlDecoder() : new YamlDecoder(), "sample");
  }

  /** The samples among this package's resources. */
  static List<Sample> own() throws IOException, URISyntaxException {
    return below(Path.of(Sample.class.getResource("samples").toURI()), ".*");
  }

  /** Public test files, whose names match a pattern. */
  static List<Sample> shared(String set, String names) throws IOException {
    String data = System.getenv("BCL_TEST_DATA");
    assumeTrue(
        data != null && Files.isDirectory(Path.of(data, set)),
        "BCL_TEST_DATA does not name the public test files");
    return below(Path.of(data, set), names);
  }

  private static List<Sample> below(Path folder, String names) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      List<Sample> samples =
          files
              .filter(Files::isRegularFile)
              .filter(file -> folder.relativize(file).toString().matches(names))
              .sorted()
              .map(Sample::of)
              .toList();
      assertThat(samples).isNotEmpty();
      return samples;
    }
  }

  String text() {
    return saved.text();
  }

  Map<FieldPath, Value> leaves(String text) {
    Map<FieldPath, Value> leaves = new LinkedHashMap<>();
    Trees.leaves(KeyPaths.ROOT, format.read(text), leaves::put);
    return leaves;
  }

  String edited(FieldPath path, Value value) {
    return new Rewriter(format).apply(text(), new Edit(path, value, "", false));
  }
}

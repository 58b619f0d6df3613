package dev.bcl.adapters.manifests;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.adapters.reading.Fields;
import dev.bcl.adapters.reading.Formats;
import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.text.TextDecoding;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A valid command manifest, and the file that it came from. */
public record Manifest(Path file, Row content) {
  /** The places where a manifest names a bundle. */
  static final List<String> BUNDLES = List.of("predictor.bcl", "feedbackProvider.bcl");

  private static final long LARGEST = 1_000_000;

  /** Reads a manifest, or throws with everything that is wrong in it. */
  static Manifest read(Path file, Context context) throws IOException {
    if (Files.size(file) > LARGEST) {
      throw BclException.failure(file + ": larger than the limit of 1 MB");
    }
    String text = TextDecoding.read(file);
    if (text.isBlank()) {
      throw BclException.failure(file + " is empty");
    }
    Value content = Formats.json(file.toString(), text, context);
    List<String> faults = Schema.shipped(context).faults(content);
    if (!faults.isEmpty() || !(content instanceof Row row)) {
      throw BclException.failure(file + ": " + String.join("; ", faults));
    }
    return new Manifest(file, row);
  }

  /** The name of the program that it is for. */
  public String program() {
    return NativeCommand.programName(content.text("executable").strip());
  }

  /** The text at a path, or empty text. */
  public String text(String path) {
    return Fields.text(content, path);
  }

  /** The list of texts at a path. */
  public List<String> texts(String path) {
    return Fields.texts(FieldPath.parse(path).in(content));
  }

  /** The file that it names at a path. */
  public Optional<Path> fileAt(String path) {
    return Optional.of(text(path))
        .filter(name -> !name.isEmpty())
        .map(name -> file.resolveSibling(name).normalize());
  }

  /** Whether the program prints JSON lines when asked. */
  public boolean givesRows() {
    return !text("structuredOutput.default").isEmpty();
  }

  /** The bundles that it names. */
  public List<Path> bundles() {
    return BUNDLES.stream().flatMap(path -> fileAt(path).stream()).distinct().toList();
  }

  /** Its default columns for a type, or none. */
  public List<String> columns(String type) {
    return content.get("views") instanceof Row views ? Fields.texts(views.get(type)) : List.of();
  }

  /** The program that completes: one beside the manifest, or else one on PATH. */
  public Optional<Path> completionProgram(Context context) {
    String key = "tabCompletion.command.executable";
    return fileAt(key)
        .flatMap(
            beside ->
                context
                    .findProgram(beside.toString())
                    .or(
                        () ->
                            text(key).contains("/")
                                ? Optional.empty()
                                : Commands.onPath(text(key), context)));
  }
}

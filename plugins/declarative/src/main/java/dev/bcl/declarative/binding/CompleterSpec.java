package dev.bcl.declarative.binding;

import dev.bcl.api.CommandResult;
import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.Completion;
import dev.bcl.api.format.Source;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.document.Regex;
import dev.bcl.declarative.document.Template;
import dev.bcl.declarative.output.Output;
import dev.bcl.declarative.parameter.Variables;
import dev.bcl.declarative.script.Attachments;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Words for Tab from a fixed list, from files, or from a read-only command. */
public record CompleterSpec(Node node, Optional<Regex> files, List<Template> command, Output output)
    implements Completer {
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  static CompleterSpec of(Node node, Attachments attachments) {
    if (Stream.of("values", "files", "command").noneMatch(node::has)) {
      throw node.error("a completer needs values, files or a command");
    }
    return new CompleterSpec(
        node,
        Regex.optional(node.get("files")),
        Template.all(node.get("command"), List.of("instance")),
        new Output(node.get("output"), List.of(), attachments));
  }

  @Override
  public List<Candidate> complete(Completion request) throws IOException {
    List<Candidate> candidates = new ArrayList<>();
    node.get("values").list().forEach(word -> candidates.add(Candidate.of(word.text())));
    node.get("values")
        .fields()
        .forEach((word, description) -> candidates.add(Candidate.of(word, description.text())));
    if (files.isPresent()) {
      candidates.addAll(matchingFiles(files.get(), request));
    }
    if (!command.isEmpty()) {
      candidates.addAll(printed(request));
    }
    return candidates;
  }

  private static List<Candidate> matchingFiles(Regex names, Completion request) throws IOException {
    String folder = request.prefix().substring(0, request.prefix().lastIndexOf('/') + 1);
    Path directory =
        folder.startsWith("~/")
            ? request.home().resolve(folder.substring(2))
            : request.path(folder.isEmpty() ? "." : folder);
    List<Candidate> found = new ArrayList<>();
    if (Files.isDirectory(directory)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
        for (Path entry : entries) {
          String name = String.valueOf(entry.getFileName());
          if (name.startsWith(".") && !request.prefix().startsWith(folder + ".")) {
            continue;
          }
          if (Files.isDirectory(entry)) {
            found.add(new Candidate(folder + name + "/", "", false));
          } else if (names.isIn(name)) {
            found.add(Candidate.of(folder + name));
          }
        }
      }
    }
    found.sort(Comparator.comparing(Candidate::text));
    return found;
  }

  private List<Candidate> printed(Completion request) throws IOException {
    Function<String, List<String>> values =
        name ->
            name.startsWith(Template.VARIABLE)
                ? List.of(Variables.value(name, request))
                : request.instances().stream()
                    .filter(instance -> !instance.startsWith("-"))
                    .limit(1)
                    .toList();
    if (command.stream().anyMatch(word -> word.fill(values).isEmpty())) {
      return List.of();
    }
    List<String> argv = command.stream().flatMap(word -> word.words(values).stream()).toList();
    if (request.findProgram(argv.get(0)).isEmpty()) {
      return List.of();
    }
    CommandResult result = request.lookUp(NativeCommand.of(argv).timeLimit(PATIENCE));
    return !result.succeeded()
        ? List.of()
        : output
            .decoder(values, request)
            .decode(Source.of(argv.get(0), result.stdout()))
            .toList()
            .stream()
            .map(this::candidate)
            .filter(candidate -> !candidate.text().isEmpty())
            .toList();
  }

  private Candidate candidate(Value value) {
    if (value instanceof Row row) {
      return Candidate.of(row.text(node.text("field", "name")), row.text(node.text("description")));
    }
    String[] parts = value.text().split("\t", 2);
    return Candidate.of(parts[0].strip(), parts.length > 1 ? parts[1].strip() : "");
  }
}

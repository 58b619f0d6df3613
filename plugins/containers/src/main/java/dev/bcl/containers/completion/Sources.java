package dev.bcl.containers.completion;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Completes what CREATE starts from: an image, or a path once the word looks like one. */
@Component
@CompleterOf(name = "containers.source")
public final class Sources implements Completer {
  @Override
  public List<Candidate> complete(Completion request) throws IOException {
    String prefix = request.prefix();
    boolean takesImages = !Set.of("VM", "CHROOT").contains(request.noun());
    if (takesImages && !prefix.startsWith(".") && !prefix.startsWith("/")) {
      return new ImageNames().complete(request);
    }
    String parent = prefix.substring(0, prefix.lastIndexOf('/') + 1);
    Path folder = request.directory().resolve(parent);
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .sorted()
          .filter(
              entry ->
                  Files.isDirectory(entry)
                      || (entry.toString().endsWith(".xml") && !request.noun().equals("CHROOT")))
          .map(
              entry ->
                  Files.isDirectory(entry)
                      ? new Candidate(parent + entry.getFileName() + "/", "", false)
                      : Candidate.of(parent + entry.getFileName()))
          .toList();
    }
  }
}

package ${package};

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Offers the files here, and no folders. BCL filters by what was typed, and quotes. */
@Component
@CompleterOf(name = FileCompleter.NAME)
public final class FileCompleter implements Completer {
  static final String NAME = "${artifactId}.file";

  @Override
  public List<Candidate> complete(Completion request) throws IOException {
    try (Stream<Path> entries = Files.list(request.directory())) {
      return entries
          .filter(Files::isRegularFile)
          .map(file -> Candidate.of(file.getFileName().toString()))
          .toList();
    }
  }
}

package dev.bcl.adapters.completion;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;

/** Completes a host where ssh and its like expect one. */
@Component(service = Completer.class)
@CompleterOf(
    name = "native.ssh",
    programs = {"ssh", "sftp", "mosh", "ssh-copy-id"})
@ServiceRanking(-200)
public final class SshDestination extends NativeCompleter {
  private static final Pattern TAKES_VALUE =
      Pattern.compile("-[46AaCfGgKkMNnqsTtVvXxYy]*[BbcDEeFIiJLlmOoPpQRSWw]");

  @Override
  List<Candidate> candidates(String program, Completion request) {
    String waiting = "";
    for (String word : Commands.arguments(request.words())) {
      if (waiting.isEmpty() && !word.startsWith("-")) {
        return List.of();
      }
      waiting = waiting.isEmpty() && TAKES_VALUE.matcher(word).matches() ? word : "";
    }
    return waiting.isEmpty() || waiting.endsWith("J")
        ? new SshHosts().complete(request)
        : List.of();
  }
}

package dev.bcl.adapters.completion;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.adapters.saved.OffSwitch;
import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.Completion;
import dev.bcl.api.plan.NativeCommand;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A source of candidates for the arguments of native programs. */
abstract class NativeCompleter implements Completer {
  /** How long another program may take over its candidates. */
  private static final Duration TIME_LIMIT = Duration.ofSeconds(3);

  private static final Pattern INERT = Pattern.compile("[\\p{L}\\p{N}_@%+=:,./~-]*");

  @Override
  public final List<Candidate> complete(Completion request) throws IOException {
    if (request.words().isEmpty()) {
      return List.of();
    }
    String program = Commands.program(request.words());
    if (OffSwitch.isOff(program, request)) {
      return List.of();
    }
    return candidates(program, request).stream()
        .filter(
            candidate ->
                !candidate.text().isEmpty() && candidate.text().startsWith(request.prefix()))
        .distinct()
        .toList();
  }

  abstract List<Candidate> candidates(String program, Completion request) throws IOException;

  /** What a command prints; nothing if it cannot start or takes too long. */
  static String outputOf(NativeCommand command, Context context) {
    try {
      // Completion scripts run helpers by name, and Tab must run nothing from the working
      // directory.
      String path =
          context.searchPath().stream()
              .map(Path::toString)
              .collect(Collectors.joining(File.pathSeparator));
      return context.lookUp(command.env("PATH", path).timeLimit(TIME_LIMIT)).stdout();
    } catch (BclException noAnswer) {
      return "";
    }
  }

  /**
   * The typed words, the present one last, with nothing that a shell would act on: completion
   * scripts often pass words to {@code eval}. An earlier word with such a character becomes {@code
   * _}, and the present one is cut short before it.
   */
  static List<String> inertWords(String program, Completion request) {
    List<String> words = new ArrayList<>();
    Stream.concat(Stream.of(program), Commands.arguments(request.words()).stream())
        .forEach(word -> words.add(!word.isEmpty() && INERT.matcher(word).matches() ? word : "_"));
    Matcher start = INERT.matcher(request.prefix());
    words.add(start.lookingAt() ? start.group() : "");
    return words;
  }
}

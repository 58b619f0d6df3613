package dev.bcl.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.recovery.Attempt;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The file that an attempt tried to run, as its first line describes it.
 *
 * @param interpreter the words after {@code #!}; empty where there is no such line
 */
record Script(Path file, List<String> interpreter, boolean carriageReturn, boolean text) {
  private static final int LONGEST_FIRST_LINE = 256;

  static Optional<Script> of(Attempt attempt, Context context) {
    String word = attempt.command().argv().get(0);
    Optional<Path> file =
        word.contains("/") ? Optional.of(context.path(word)) : context.findProgram(word);
    if (file.isEmpty() || !Files.isRegularFile(file.get())) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file.get())) {
      String start = new String(in.readNBytes(LONGEST_FIRST_LINE), UTF_8);
      String line = start.split("\n", 2)[0];
      boolean named = line.startsWith("#!") && !line.substring(2).isBlank();
      return Optional.of(
          new Script(
              file.get(),
              named ? List.of(line.substring(2).strip().split("[ \t]+", 2)) : List.of(),
              named && line.endsWith("\r"),
              start.indexOf(0) < 0));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** The interpreter that would really run, which is the word after {@code env}. */
  String program() {
    return viaEnv() ? interpreter.get(1) : interpreter.get(0);
  }

  private boolean viaEnv() {
    return interpreter.size() == 2
        && interpreter.get(0).endsWith("/env")
        && interpreter.get(1).matches("[\\w./+][\\w./+-]*");
  }

  /** The attempt's command, given to an interpreter as the system would give it. */
  NativeCommand through(String program, Attempt attempt) {
    List<String> argv = new ArrayList<>(List.of(program));
    if (interpreter.size() == 2 && !viaEnv()) {
      argv.add(interpreter.get(1));
    }
    String word = attempt.command().argv().get(0);
    argv.add(word.contains("/") && !word.startsWith("-") ? word : file.toString());
    argv.addAll(attempt.arguments());
    return attempt.command().argv(argv);
  }
}

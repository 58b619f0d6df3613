package dev.bcl.declarative.verb;

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.text.TerminalText;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.document.Regex;
import java.util.List;
import java.util.stream.Stream;

/** Which of a program's lines are noise, and which mean failure. It keeps nothing between calls. */
record Messages(List<Regex> noise, List<Regex> failures) {
  static Messages of(Node errors) {
    return new Messages(Regex.all(errors.get("ignore")), Regex.all(errors.get("fail")));
  }

  NativeCommand applyTo(NativeCommand command) {
    NativeCommand quiet = noise.isEmpty() ? command : command.hidingErrors(this::isNoise);
    return failures.isEmpty()
        ? quiet
        : quiet.judgedBy(
            result ->
                Stream.concat(
                        lines(result.stderr()).filter(line -> !isNoise(line)),
                        lines(result.stdout()))
                    .filter(line -> Regex.anyIn(failures, line))
                    .findFirst()
                    .map(
                        line ->
                            NativeCommand.programName(command.argv().get(0))
                                + " failed: "
                                + line.strip()));
  }

  private boolean isNoise(String line) {
    return Regex.anyIn(noise, TerminalText.stripEscapes(line).replaceFirst("[\r\n]+$", ""));
  }

  private static Stream<String> lines(String text) {
    return TerminalText.stripEscapes(text).lines();
  }
}

package dev.bcl.testkit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The commands of one transcript, each with the output that it expects. */
record Transcript(List<Exchange> exchanges) {
  private static final String WILDCARD = "…";

  record Exchange(int line, String command, List<String> expected) {
    boolean accepts(List<String> actual) {
      return failed(expected) == failed(actual) && matches(0, actual, 0);
    }

    private static boolean failed(List<String> lines) {
      return !lines.isEmpty() && lines.get(lines.size() - 1).startsWith("[exit ");
    }

    private boolean matches(int from, List<String> actual, int actualFrom) {
      int at = actualFrom;
      for (int i = from; i < expected.size(); i++, at++) {
        if (expected.get(i).equals(WILDCARD)) {
          int next = i + 1;
          return IntStream.rangeClosed(at, actual.size())
              .anyMatch(rest -> matches(next, actual, rest));
        }
        if (at == actual.size() || !pattern(expected.get(i)).matcher(actual.get(at)).matches()) {
          return false;
        }
      }
      return at == actual.size();
    }

    private static Pattern pattern(String line) {
      return Pattern.compile(
          Stream.of(line.split(WILDCARD, -1)).map(Pattern::quote).collect(Collectors.joining(".*")),
          Pattern.DOTALL);
    }
  }

  static Transcript parse(String text) {
    List<String> lines = (text.startsWith("\uFEFF") ? text.substring(1) : text).lines().toList();
    var exchanges = new ArrayList<Exchange>();
    int at = 0;
    for (; at < lines.size() && !lines.get(at).startsWith("$ "); at++) {
      if (!lines.get(at).isBlank() && !lines.get(at).startsWith("#")) {
        throw new AssertionError(
            "line " + (at + 1) + " is neither a command (\"$ \") nor a comment: " + lines.get(at));
      }
    }
    while (at < lines.size()) {
      int first = at + 1;
      var command = new StringBuilder(lines.get(at++).substring(2));
      for (;
          at < lines.size() && (lines.get(at).startsWith("> ") || lines.get(at).equals(">"));
          at++) {
        command.append('\n').append(lines.get(at).substring(Math.min(2, lines.get(at).length())));
      }
      int start = at;
      while (at < lines.size() && !lines.get(at).startsWith("$ ")) {
        at++;
      }
      exchanges.add(
          new Exchange(first, command.toString(), withoutComment(lines.subList(start, at))));
    }
    if (exchanges.isEmpty()) {
      throw new AssertionError("the transcript has no command");
    }
    return new Transcript(exchanges);
  }

  /** Comments stand after a blank line, so output may itself have lines that start with #. */
  private static List<String> withoutComment(List<String> lines) {
    int end = lines.size();
    for (int i = end - 1; i >= 0 && (lines.get(i).isBlank() || lines.get(i).startsWith("#")); i--) {
      if (lines.get(i).isBlank()) {
        end = i;
      }
    }
    return lines.subList(0, end);
  }

  /** A result as a transcript writes it. */
  static List<String> shown(Result result, Path work, Path home) {
    var lines = new ArrayList<String>();
    Stream.of(result.stdout(), result.stderr())
        .flatMap(String::lines)
        .forEach(
            line ->
                lines.add(
                    line.replace(work.toString(), "$WORK").replace(home.toString(), "$HOME")));
    if (result.exitCode() != 0) {
      lines.add("[exit " + result.exitCode() + "]");
    }
    while (!lines.isEmpty() && lines.get(lines.size() - 1).isBlank()) {
      lines.remove(lines.size() - 1);
    }
    return lines;
  }
}

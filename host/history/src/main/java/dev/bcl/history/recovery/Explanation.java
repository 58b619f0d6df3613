package dev.bcl.history.recovery;

import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.api.text.TerminalText;
import dev.bcl.api.value.Row;
import dev.bcl.console.spi.Recollection;
import dev.bcl.console.spi.Response;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** What is known of a response's failure, for a person or as a record. */
record Explanation(Response response, Optional<Problem> problem, Recollection console) {
  private static final int LAST_LINES = 10;
  private static final Map<Integer, String> SIGNALS =
      Map.of(
          1,
          "SIGHUP: its terminal was closed",
          2,
          "SIGINT: Ctrl-C was pressed",
          6,
          "SIGABRT: it gave up after an internal error",
          9,
          "SIGKILL, which the system also sends when memory runs out",
          11,
          "SIGSEGV: it crashed",
          13,
          "SIGPIPE: the reader of its output had left",
          15,
          "SIGTERM: it was asked to end");

  /** What an exit status usually means. */
  static String meaning(int status) {
    return switch (status) {
      case 0 -> "success";
      case 1 -> "a general failure, or for a search or comparison the answer no";
      case 2 -> "the command was used wrongly, or met serious trouble";
      case 124 -> "it was stopped at a time limit";
      case 126 -> "the file was found, but could not be run";
      case 127 -> "the program was not found";
      case 128 -> "a fatal error";
      case 255 -> "a general failure; from ssh, that the connection failed";
      default ->
          status > 128 && status <= 192
              ? "it was ended by " + SIGNALS.getOrDefault(status - 128, "signal " + (status - 128))
              : "a failure whose meaning is the program's own: see its manual";
    };
  }

  Row toRow() {
    return Row.builder()
        .put("id", response.id())
        .put("typed", response.request().typed())
        .put("exit_code", response.exitCode())
        .put("meaning", meaning(response.exitCode()))
        .put("problem", problem.map(Problem::id).orElse(response.finding().problem()))
        .put("summary", problem.map(Problem::summary))
        .put("cause", problem.map(Problem::explanation))
        .put(
            "remedies",
            remedies().stream()
                .map(
                    remedy ->
                        Row.builder()
                            .put("kind", remedy.kind().name().toLowerCase(Locale.ROOT))
                            .put("description", remedy.description())
                            .put("commands", console.describe(remedy.plan()))
                            .put("side_effects", remedy.plan().consequences())
                            .build())
                .toList())
        .put("links", links())
        .put("stderr", String.join("\n", lastErrors()))
        .build();
  }

  String text() {
    StringJoiner text = new StringJoiner("\n\n", "", "\n");
    text.add(
        "!"
            + response.id()
            + "  "
            + response.request().typed()
            + "\n"
            + (response.isImported()
                ? "It was imported, so its exit status is not known."
                : "Exit status "
                    + response.exitCode()
                    + (problem.isPresent()
                        ? "."
                        : ", which usually means: " + meaning(response.exitCode()) + ".")));
    problem.ifPresent(known -> text.add((known.summary() + "\n" + known.explanation()).strip()));
    if (problem.isEmpty() && response.finding().problem() != null) {
      text.add(
          "It had the problem "
              + response.finding().problem()
              + ", which is no longer found. RETRY runs it again.");
    }
    if (problem.isEmpty() && !lastErrors().isEmpty()) {
      text.add(block("The end of its errors:", lastErrors()));
    }
    Set<Remedy.Kind> offered = EnumSet.noneOf(Remedy.Kind.class);
    for (Remedy remedy : remedies()) {
      List<String> lines = new ArrayList<>(console.describe(remedy.plan()));
      if (remedy.runsAgain()) {
        lines.add(String.join(" | ", response.request().stages()));
      }
      remedy.plan().consequences().forEach(effect -> lines.add("side effect: " + effect));
      boolean applied = remedy.kind() != Remedy.Kind.MANUAL && offered.add(remedy.kind());
      text.add(
          block(
              (!applied
                      ? "You can "
                      : remedy.kind() == Remedy.Kind.SAFE ? "RETRY will " : "RETRY --FORCE will ")
                  + remedy.description()
                  + (lines.isEmpty() ? "." : ":"),
              lines));
    }
    if (!links().isEmpty()) {
      text.add(
          block(
              "Read more:",
              links().stream()
                  .map(link -> link.replaceFirst("^man:(.*)\\((\\w+)\\)$", "man $2 $1"))
                  .toList()));
    }
    return TerminalText.harmless(text.toString());
  }

  private static String block(String heading, List<String> lines) {
    return heading
        + lines.stream()
            .map(line -> "\n  " + TerminalText.oneLine(line))
            .collect(Collectors.joining());
  }

  private List<Remedy> remedies() {
    return problem.map(Problem::remedies).orElse(List.of());
  }

  private List<String> links() {
    return problem.map(Problem::links).orElse(List.of());
  }

  private List<String> lastErrors() {
    Attempt attempt = response.finding().attempt();
    List<String> lines =
        TerminalText.stripEscapes(
                attempt != null && !attempt.stderr().isBlank()
                    ? attempt.stderr()
                    : response.output().stderr())
            .strip()
            .lines()
            .toList();
    return lines.subList(Math.max(0, lines.size() - LAST_LINES), lines.size());
  }
}

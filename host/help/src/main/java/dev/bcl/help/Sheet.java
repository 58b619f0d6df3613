package dev.bcl.help;

import dev.bcl.api.text.TerminalText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A page of plain text, wrapped for a terminal of the usual width. */
final class Sheet {
  private static final int WIDTH = 80;
  private static final int WIDEST_TERM = 26;

  private final StringJoiner blocks = new StringJoiner("\n");

  /** Adds running text. Its own line breaks stay, and so do lines that are indented. */
  Sheet paragraph(String text) {
    if (!text.isBlank()) {
      blocks.add(
          text.lines()
              .map(line -> line.startsWith("  ") ? line + "\n" : wrapped(line, 0))
              .collect(Collectors.joining()));
    }
    return this;
  }

  /** Adds lines under a heading, unless there are none. */
  Sheet section(String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      blocks.add(
          heading
              + ":\n"
              + lines.stream().map(line -> "  " + line + "\n").collect(Collectors.joining()));
    }
    return this;
  }

  /** Adds terms with their meanings beside them, unless there are none. */
  Sheet terms(String heading, Map<String, String> terms) {
    int indent =
        4
            + terms.keySet().stream()
                .mapToInt(String::length)
                .filter(length -> length <= WIDEST_TERM)
                .max()
                .orElse(2);
    List<String> lines = new ArrayList<>();
    terms.forEach(
        (term, meaning) ->
            lines.add(
                (term
                        + (term.length() + 4 > indent
                            ? "\n" + " ".repeat(indent)
                            : " ".repeat(indent - 2 - term.length()))
                        + wrapped(meaning, indent))
                    .stripTrailing()));
    return section(heading, lines);
  }

  private static String wrapped(String text, int indent) {
    StringBuilder lines = new StringBuilder();
    int column = indent;
    for (String word : text.split(" ")) {
      if (column > indent && column + 1 + word.length() > WIDTH) {
        lines.append('\n').append(" ".repeat(indent));
        column = indent;
      }
      lines.append(column > indent ? " " : "").append(word);
      column += word.length() + (column > indent ? 1 : 0);
    }
    return lines + "\n";
  }

  String text() {
    return TerminalText.harmless(blocks.toString());
  }
}

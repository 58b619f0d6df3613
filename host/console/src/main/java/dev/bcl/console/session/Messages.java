package dev.bcl.console.session;

import dev.bcl.api.BclException;
import dev.bcl.api.text.TerminalText;
import dev.bcl.console.syntax.Span;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words errors, warnings and notes for stderr. */
public record Messages(boolean colour) {
  private static final int WIDEST_QUOTE = 120;

  /** A warning. */
  public String warning(String text) {
    return paint("1;33", "warning:") + " " + TerminalText.harmless(text) + "\n";
  }

  /** A quiet line. */
  public String note(String text) {
    return paint("2", TerminalText.harmless(text)) + "\n";
  }

  /** An error, with the line that it is in and the words at fault underlined. */
  public String error(BclException error, @Nullable Span place, boolean debug) {
    StringBuilder text =
        new StringBuilder(
            paint("1;31", "error:") + " " + TerminalText.harmless(error.getMessage()) + "\n");
    if (place != null) {
      quote(place, text);
    }
    if (!error.help().isEmpty()) {
      text.append("  ")
          .append(paint("1;36", "help:"))
          .append(' ')
          .append(TerminalText.harmless(error.help()).replace("\n", "\n        "))
          .append('\n');
    }
    if (debug) {
      StringWriter trace = new StringWriter();
      error.printStackTrace(new PrintWriter(trace));
      text.append(trace);
    }
    return text.toString();
  }

  /**
   * Where an error's culprit stands in a command. Failing that, the command if its line has to be
   * told, or else null.
   */
  public static @Nullable Span locate(BclException error, Span command) {
    String culprit = error.culprit().orElse("");
    Matcher word =
        Pattern.compile("(?<![\\w-])" + Pattern.quote(culprit) + "(?![\\w-])")
            .matcher(command.text());
    if (!culprit.isEmpty() && word.find()) {
      return new Span(
          command.file(),
          command.script(),
          command.start() + word.start(),
          command.start() + word.end());
    }
    return command.file().isEmpty() ? null : command;
  }

  /** Text in an ANSI style, where there is colour. */
  public String paint(String style, String text) {
    return colour ? "\033[" + style + "m" + text + "\033[0m" : text;
  }

  private void quote(Span place, StringBuilder text) {
    String script = place.script();
    int lineStart = script.lastIndexOf('\n', place.start() - 1) + 1;
    int lineEnd =
        script.indexOf('\n', place.start()) < 0
            ? script.length()
            : script.indexOf('\n', place.start());
    if (!place.file().isEmpty() || script.strip().contains("\n")) {
      long line =
          script.substring(0, lineStart).chars().filter(character -> character == '\n').count() + 1;
      text.append("  ")
          .append(place.file().isEmpty() ? "line " : TerminalText.oneLine(place.file()) + ", line ")
          .append(line)
          .append(":\n");
    }
    int from = Math.max(lineStart, place.start() - WIDEST_QUOTE);
    int end = Math.min(Math.min(place.end(), lineEnd), place.start() + WIDEST_QUOTE);
    String before = shown(script.substring(from, place.start()));
    String fault = shown(script.substring(place.start(), end));
    text.append("  ")
        .append(before)
        .append(fault)
        .append(shown(script.substring(end, Math.min(lineEnd, end + WIDEST_QUOTE))))
        .append("\n  ");
    text.append(" ".repeat(Columns.width(before)))
        .append(paint("1;31", "^".repeat(Math.max(1, Columns.width(fault)))))
        .append('\n');
  }

  private static String shown(String text) {
    return TerminalText.oneLine(text.replace('\t', ' '));
  }
}

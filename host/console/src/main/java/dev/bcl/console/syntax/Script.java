package dev.bcl.console.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The syntax tree. It knows nothing of nouns or programs; its one special form is WHERE's
 * expression.
 */
public record Script(List<Statement> statements) {
  /** When a pipeline runs, given the status before it. */
  public enum When {
    ALWAYS,
    AFTER_SUCCESS,
    AFTER_FAILURE
  }

  /** A pipeline and what joins it to the one before. */
  public record Statement(When when, Pipeline pipeline) {}

  /** Commands joined by pipes. */
  public record Pipeline(List<Command> commands, Span span) {}

  /** One stage of a pipeline. With a condition, its words end in WHERE. */
  public record Command(
      List<Assignment> assignments,
      List<Word> words,
      List<Redirection> redirections,
      @Nullable Expression condition,
      boolean piped,
      Span span) {}

  /** {@code NAME=value}. */
  public record Assignment(String name, Word value) {}

  /** A redirection, with its file unless it joins two streams. */
  public record Redirection(Operator operator, @Nullable Word file) {}

  /** The ways to redirect. */
  public enum Operator {
    IN("<"),
    OUT(">"),
    APPEND(">>"),
    ERRORS("2>"),
    APPEND_ERRORS("2>>"),
    ERRORS_TO_OUT("2>&1"),
    OUT_TO_ERRORS(">&2");

    private final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }

    /** How it is written. */
    public String symbol() {
      return symbol;
    }
  }
}

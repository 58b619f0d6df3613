package dev.bcl.console.syntax;

import java.util.List;

/** The condition after WHERE. */
public sealed interface Expression {
  /** Parts joined by {@code and}, or else by {@code or}. */
  record Junction(boolean all, List<Expression> parts) implements Expression {}

  /** {@code not}. */
  record Not(Expression negated) implements Expression {}

  /**
   * A test of one field.
   *
   * @param operator empty text for a field that stands alone
   * @param operands the value, or the items of a list in brackets
   */
  record Test(Span field, String operator, List<Word> operands) implements Expression {}
}

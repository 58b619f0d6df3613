package dev.bcl.console.syntax;

import dev.bcl.api.BclException;

/** An error together with the words at fault. */
public final class SourceError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final BclException error;
  private final transient Span span;
  private final boolean incomplete;

  /** An error that more text cannot mend. */
  public SourceError(BclException error, Span span) {
    this(error, span, false);
  }

  SourceError(BclException error, Span span, boolean incomplete) {
    super(error.getMessage(), error);
    this.error = error;
    this.span = span;
    this.incomplete = incomplete;
  }

  /** What went wrong. */
  public BclException error() {
    return error;
  }

  /** Where. */
  public Span span() {
    return span;
  }

  /** Whether the text merely ended too soon. */
  public boolean isIncomplete() {
    return incomplete;
  }
}

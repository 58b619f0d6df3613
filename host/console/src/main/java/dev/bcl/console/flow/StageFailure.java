package dev.bcl.console.flow;

import dev.bcl.api.BclException;
import dev.bcl.console.syntax.Span;
import org.jspecify.annotations.Nullable;

/** Carries an error past the later stages, with the stage that is to blame. */
public final class StageFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Stage stage;
  private final BclException error;
  private final transient @Nullable Span span;

  StageFailure(Stage stage, BclException error, @Nullable Span span) {
    super(error.getMessage(), error);
    this.stage = stage;
    this.error = error;
    this.span = span;
  }

  /** Tells the user, and marks the stage as failed. */
  public void report() {
    stage.report(error, span);
  }

  /** What went wrong. */
  public BclException error() {
    return error;
  }
}

package dev.bcl.console.registry;

import static java.util.Objects.requireNonNull;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import java.util.concurrent.Callable;

/** Where a binding's code is called, and whatever it throws becomes an error for the user. */
public final class Boundary {
  private Boundary() {}

  /** Asks for something that the command can do without; a failure costs a warning. */
  public static <T> Optional<T> optional(Context context, String what, Callable<Optional<T>> call) {
    try {
      return requireNonNull(call.call());
    } catch (Exception | LinkageError | StackOverflowError | AssertionError failed) {
      context.checkCancelled();
      context.warn(what + " failed: " + explain(failed, "its binding").getMessage());
      return Optional.empty();
    }
  }

  /** What to tell the user of something that was thrown. */
  public static BclException explain(Throwable thrown, String who) {
    if (thrown instanceof BclException error) {
      return error;
    }
    if (thrown instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return explain(unchecked.getCause(), who);
    }
    BclException error;
    if (thrown instanceof FileSystemException file) {
      error = BclException.failure(file.getFile() + ": " + BclException.reason(file));
    } else if (thrown instanceof IOException io) {
      error = BclException.failure(BclException.reason(io));
    } else if (thrown instanceof InvalidPathException path) {
      error =
          BclException.failure("\"" + path.getInput() + "\" cannot be a path: " + path.getReason());
    } else if (thrown instanceof OutOfMemoryError) {
      error =
          BclException.failure("out of memory")
              .help("filter before SORT or GROUP, or allow more: BCL_JAVA_OPTIONS=-Xmx8g");
    } else if (thrown instanceof StackOverflowError) {
      error = BclException.failure("the data or the command is nested too deeply");
    } else if (thrown instanceof LinkageError) {
      error =
          BclException.failure(
              who + " was removed while it ran, or lacks a class: " + thrown.getMessage());
    } else {
      error =
          BclException.failure(who + " broke down: " + thrown)
              .help("this is a fault in its code; BCL_DEBUG=1 shows where");
    }
    error.initCause(thrown);
    return error;
  }
}

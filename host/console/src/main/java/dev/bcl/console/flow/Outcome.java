package dev.bcl.console.flow;

import dev.bcl.api.BclException;
import dev.bcl.api.CommandResult;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.console.session.Wrappers;
import java.util.Map;
import java.util.function.Supplier;

/**
 * How one native command, or one verb that failed inside BCL, ended.
 *
 * @param errorCode the code of BCL's own error, or empty text
 * @param failed whether it counts as a failure, which the exit status alone does not tell
 */
public record Outcome(
    Stage stage,
    NativeCommand command,
    int exitCode,
    boolean failed,
    Supplier<String> stdout,
    Supplier<String> stderr,
    String errorCode) {
  Outcome(Stage stage, NativeCommand command, BclException error) {
    this(stage, command, error.status(), true, () -> "", error::getMessage, error.code());
  }

  /** Its status and output. */
  public CommandResult result() {
    return new CommandResult(exitCode, stdout.get(), stderr.get());
  }

  /** What recipes see. */
  public Attempt attempt() {
    NativeCommand whole = command;
    for (Map.Entry<String, String> variable : stage.assigned().entrySet()) {
      whole =
          whole.environment().containsKey(variable.getKey())
              ? whole
              : whole.env(variable.getKey(), variable.getValue());
    }
    return Attempt.of(Wrappers.unwrap(whole), result())
        .byVerb(stage.verb())
        .withErrorCode(errorCode);
  }
}

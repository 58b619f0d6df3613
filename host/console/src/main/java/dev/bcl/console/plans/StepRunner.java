package dev.bcl.console.plans;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.plan.Step;
import dev.bcl.api.text.TerminalText;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.console.flow.BytesFlow;
import dev.bcl.console.flow.ConsoleSink;
import dev.bcl.console.flow.HarmlessOutput;
import dev.bcl.console.flow.NativeFlow;
import dev.bcl.console.flow.Outcome;
import dev.bcl.console.flow.PacedOutput;
import dev.bcl.console.flow.PipeSink;
import dev.bcl.console.flow.Sink;
import dev.bcl.console.flow.Stage;
import dev.bcl.console.flow.StageFailure;
import dev.bcl.console.flow.ValuesFlow;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the steps of one plan in turn, and remembers whether one has failed. */
final class StepRunner {
  private static final Values NONE = () -> null;

  private final VerbCall call;
  private final Plan plan;
  private final Stage stage;
  private final boolean oneOfMany;
  private int status;
  private String error = "";

  StepRunner(PlanFlow.Part part, boolean oneOfMany) {
    call = part.call();
    plan = part.plan();
    stage = call.stage();
    this.oneOfMany = oneOfMany;
  }

  /** Whether a step of a change gives rows of its own. */
  static boolean givesRows(Step step) {
    return step instanceof NativeCommand command
        ? command.decoder().isPresent() || !command.parsedAs().isEmpty()
        : ((Action) step).values().isPresent();
  }

  private boolean isStopped() {
    call.checkCancelled();
    return status != 0 && !plan.keepsGoing();
  }

  /** Runs a step for a person, a file or a native command. */
  void write(Step step, Sink sink) throws IOException {
    if (isStopped()) {
      return;
    }
    try {
      stage.guard(
          () -> {
            if (step instanceof NativeCommand command) {
              NativeFlow flow = flow(command);
              flow.writeTo(
                  command.streams() == NativeCommand.Streams.QUIET ? PipeSink.discarding() : sink);
              note(flow);
            } else if (step instanceof Action action && action.values().isPresent()) {
              new ValuesFlow(stage, action.values().get().run(call)).writeTo(sink);
            } else {
              boolean terminal = sink instanceof ConsoleSink console && console.isTerminal();
              try (PacedOutput out =
                  new PacedOutput(terminal ? new HarmlessOutput(sink.stream()) : sink.stream())) {
                ((Action) step).printer().print(call, out);
              }
            }
            return step;
          });
    } catch (StageFailure failed) {
      note(failed);
    }
  }

  /** Runs a step for a verb. */
  Values read(Step step, boolean changes, boolean piped) throws IOException {
    if (isStopped()) {
      return effects(step, status, "not run, because an earlier step failed", false);
    }
    if ((changes && !givesRows(step))
        || (step instanceof NativeCommand command
            && command.streams() == NativeCommand.Streams.QUIET)) {
      int before = status;
      status = 0;
      write(step, PipeSink.discarding());
      Values rows = effects(step, status, error, true);
      status = status == 0 ? before : status;
      return rows;
    }
    try {
      Values values = stage.guard(() -> open(step));
      return changes
          ? Values.of(stage.guard(values::toValue))
          : oneOfMany || plan.keepsGoing() ? surviving(values) : values;
    } catch (StageFailure failed) {
      if (!changes && !oneOfMany && !plan.keepsGoing()) {
        throw failed;
      }
      note(failed);
      return !changes || !piped
          ? NONE
          : step.effects().isEmpty() ? summary() : effects(step, status, error, true);
    }
  }

  private Values open(Step step) throws IOException {
    if (step instanceof NativeCommand command) {
      NativeFlow flow = flow(command);
      return Values.closing(() -> note(flow), flow.values());
    }
    Action action = (Action) step;
    return action.values().isPresent()
        ? action.values().get().run(call)
        : new BytesFlow(
                stage,
                sink -> {
                  try (PacedOutput out = new PacedOutput(sink.stream())) {
                    action.printer().print(call, out);
                  }
                })
            .values();
  }

  /** Values whose failure is reported, and ends only them. */
  private Values surviving(Values values) {
    return Values.closing(
        values::close,
        () -> {
          try {
            return stage.<@Nullable Value>guard(values::next);
          } catch (StageFailure failed) {
            note(failed);
            return null;
          }
        });
  }

  private NativeFlow flow(NativeCommand command) throws IOException {
    boolean readsPipe =
        command.streams() == NativeCommand.Streams.PIPED_INPUT
            || command.streams() == NativeCommand.Streams.INTERACTIVE;
    return new NativeFlow(
        stage,
        command,
        plan.risk() == Risk.READ ? NativeFlow.Role.READING_STEP : NativeFlow.Role.CHANGING_STEP,
        readsPipe ? call.setting().input().forNativeStep() : null);
  }

  private void note(NativeFlow flow) {
    flow.outcome()
        .filter(Outcome::failed)
        .ifPresent(
            outcome -> {
              status = Math.max(1, outcome.exitCode());
              error = TerminalText.stripEscapes(outcome.stderr().get()).strip();
            });
  }

  private void note(StageFailure failed) {
    if (call.session().cancellation().isRequested()) {
      throw failed;
    }
    failed.report();
    status = failed.error().status();
    error = failed.error().getMessage();
  }

  /** Whether no step says what it changes, so that the host has to. */
  boolean needsSummary() {
    return plan.steps().stream().noneMatch(step -> givesRows(step) || !step.effects().isEmpty());
  }

  /** A row an instance, for the plan as a whole. */
  Values summary() {
    List<Row> rows =
        call.instances().stream()
            .map(instance -> Row.builder().put("instance", instance.text()).build())
            .toList();
    return Values.from(
        (rows.isEmpty() ? List.of(Row.builder().build()) : rows)
            .stream().map(row -> result(row, status, error)).toList());
  }

  private static Values effects(Step step, int status, String error, boolean ran) {
    List<String> lines = error.lines().toList();
    return Values.from(
        step.effects().stream()
            .map(
                effect -> {
                  boolean done = status == 0 || (ran && effect.tookPlace().getAsBoolean());
                  String subject = effect.row().size() == 0 ? "" : effect.row().value(0).text();
                  return result(
                      effect.row(),
                      done ? 0 : status,
                      done || step.effects().size() == 1
                          ? error
                          : lines.stream()
                              .filter(line -> line.contains(subject))
                              .findFirst()
                              .orElse(error));
                })
            .toList());
  }

  private static Row result(Row what, int status, String error) {
    return what.toBuilder()
        .put("status", status == 0 ? "success" : "error")
        .put("exit_code", status)
        .put("error", status == 0 ? null : error)
        .chosenColumns()
        .build();
  }
}

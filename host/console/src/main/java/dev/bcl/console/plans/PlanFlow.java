package dev.bcl.console.plans;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.plan.Step;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.console.flow.Flow;
import dev.bcl.console.flow.MemoryPipe;
import dev.bcl.console.flow.PipeSink;
import dev.bcl.console.flow.Sink;
import dev.bcl.console.flow.Stage;
import dev.bcl.console.flow.ValuesFlow;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;

/** Runs the plans of one stage, which have already been agreed to. */
public final class PlanFlow implements Flow {
  private final Stage stage;
  private final List<Part> parts;
  private final boolean lone;

  /** A plan with the call that it was made for. One part's failure does not stop the next. */
  public record Part(VerbCall call, Plan plan) {}

  /** With {@code lone}, a single value stays single; otherwise the result is a list. */
  public PlanFlow(Stage stage, List<Part> parts, boolean lone) {
    this.stage = stage;
    this.parts = parts;
    this.lone = lone;
  }

  private boolean changes() {
    return parts.stream().anyMatch(part -> part.plan().risk() != Risk.READ);
  }

  @Override
  public boolean hasValues() {
    return (changes()
            && parts.get(0).call().wantsValues()
            && parts.stream()
                .allMatch(part -> part.plan().steps().stream().noneMatch(StepRunner::givesRows)))
        || parts.stream()
            .allMatch(
                part ->
                    part.plan().steps().stream()
                        .allMatch(
                            step -> step instanceof Action action && action.values().isPresent()));
  }

  @Override
  public InputStream bytes() {
    return MemoryPipe.from(this, stage);
  }

  @Override
  public void writeTo(Sink sink) throws IOException {
    Sink target =
        changes() && sink instanceof PipeSink pipe ? new PipeSink(pipe.pipe(), true) : sink;
    if (hasValues()) {
      new ValuesFlow(stage, values(false)).writeTo(target);
      return;
    }
    for (Part part : parts) {
      StepRunner runner = new StepRunner(part, parts.size() > 1);
      for (Step step : part.plan().steps()) {
        runner.write(step, target);
      }
    }
  }

  @Override
  public Values values() throws IOException {
    return values(true);
  }

  private Values values(boolean piped) throws IOException {
    boolean changes = changes();
    List<Callable<Values>> sources = new ArrayList<>();
    for (Part part : parts) {
      StepRunner runner = new StepRunner(part, parts.size() > 1);
      for (Step step : part.plan().steps()) {
        sources.add(() -> runner.read(step, changes, piped));
      }
      if (changes && runner.needsSummary() && (piped || !part.plan().steps().isEmpty())) {
        sources.add(runner::summary);
      }
    }
    Iterator<Callable<Values>> open = sources.iterator();
    if (!changes) {
      return new Concatenation(
          () -> open.hasNext() ? stage.guard(open.next()) : null, lone && sources.size() == 1);
    }
    // A change runs to its end before anything reads it, so that no later stage can cut it short.
    List<Value> rows = new ArrayList<>();
    boolean single = false;
    while (open.hasNext()) {
      Values values = stage.guard(open.next());
      single |= values.isSingle();
      rows.addAll(values.toList());
    }
    return lone && single && rows.size() == 1 ? Values.of(rows.get(0)) : Values.from(rows);
  }
}

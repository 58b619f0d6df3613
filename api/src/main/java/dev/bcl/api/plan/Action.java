package dev.bcl.api.plan;

import dev.bcl.api.value.Values;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A step that is done inside BCL. Immutable. */
public final class Action implements Step {
  /** The work. It runs only when the plan does, and fails by throwing. */
  @ConsumerType
  @FunctionalInterface
  public interface Body<R> {
    /** Does the work, or gives a result that does it as it is read. */
    R run(Execution execution) throws IOException;
  }

  /** Work that gives nothing. */
  @ConsumerType
  @FunctionalInterface
  public interface Task {
    /** Does the work. */
    void run(Execution execution) throws IOException;
  }

  /** Work that gives bytes. */
  @ConsumerType
  @FunctionalInterface
  public interface Printer {
    /** Writes the output, and leaves the stream open. The host buffers and flushes it. */
    void print(Execution execution, OutputStream out) throws IOException;
  }

  private final String description;
  private final @Nullable Body<Values> values;
  private final Printer printer;
  private final List<Effect> effects;

  private Action(
      String description, @Nullable Body<Values> values, Printer printer, List<Effect> effects) {
    this.description = description;
    this.values = values;
    this.printer = printer;
    this.effects = List.copyOf(effects);
  }

  /** A step that gives values. */
  public static Action yielding(String description, Body<Values> body) {
    return new Action(description, body, (execution, out) -> {}, List.of());
  }

  /** A step that gives bytes, as a native command would. */
  public static Action printing(String description, Printer printer) {
    return new Action(description, null, printer, List.of());
  }

  /** A step that gives nothing. */
  public static Action doing(String description, Task task) {
    return printing(description, (execution, out) -> task.run(execution));
  }

  /** This step with its effects. */
  public Action effects(List<Effect> changes) {
    return new Action(description, values, printer, changes);
  }

  @Override
  public List<Effect> effects() {
    return effects;
  }

  @Override
  public String description() {
    return description;
  }

  /** The work, if it gives values. */
  public Optional<Body<Values>> values() {
    return Optional.ofNullable(values);
  }

  /** The work, if it gives no values. */
  public Printer printer() {
    return printer;
  }
}

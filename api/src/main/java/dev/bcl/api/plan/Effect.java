package dev.bcl.api.plan;

import dev.bcl.api.value.Row;
import java.util.function.BooleanSupplier;

/**
 * What a step does to one instance. When a change is piped and gives no rows of its own, the host
 * gives this row with {@code status}, {@code exit_code} and {@code error} added.
 *
 * @param row the instance and what changes about it
 * @param tookPlace asked only after the step failed, since a step over many instances may fail for
 *     just some
 */
public record Effect(Row row, BooleanSupplier tookPlace) {
  /** An effect that fails whenever its step does. */
  public static Effect of(Row row) {
    return new Effect(row, () -> false);
  }
}

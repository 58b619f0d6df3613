package dev.bcl.api.value;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Values that are pulled one at a time, by one thread at a time. Do the work in {@link #next}, so
 * that rows stream and a later stage can stop early. The host closes what a step returns.
 */
@ConsumerType
@FunctionalInterface
public interface Values extends AutoCloseable {
  /** The next value, or null at the end. */
  @Nullable Value next() throws IOException;

  /** Whether this is one value and not a list, not even a list of one. */
  default boolean isSingle() {
    return false;
  }

  /** Stops the source. May be called early, and more than once. */
  @Override
  default void close() throws IOException {}

  /** One value; a list gives its items. */
  static Values of(Value value) {
    return value instanceof Value.Items list
        ? from(list.items())
        : new ListedValues(List.of(value).iterator(), true);
  }

  /** A list, whatever its length. */
  static Values from(Iterable<? extends Value> list) {
    return new ListedValues(list.iterator(), false);
  }

  /** A list with the given values, which closes a resource when it is closed. */
  static Values closing(Closeable resource, Values values) {
    return new DerivedValues(values, resource, values.isSingle());
  }

  /** Replaces each value. A single value stays single. */
  default Values map(UnaryOperator<Value> change) {
    return new DerivedValues(
        () -> {
          Value value = next();
          return value == null ? null : change.apply(value);
        },
        this::close,
        isSingle());
  }

  /** The list of the values that pass. */
  default Values filter(Predicate<Value> test) {
    return closing(
        this::close,
        () -> {
          Value value = next();
          while (value != null && !test.test(value)) {
            value = next();
          }
          return value;
        });
  }

  /** Reads what is left, and closes. */
  default List<Value> toList() throws IOException {
    try {
      List<Value> all = new ArrayList<>();
      for (Value value = next(); value != null; value = next()) {
        all.add(value);
      }
      return all;
    } finally {
      close();
    }
  }

  /** Reads everything as the single value or as one list, and closes. */
  default Value toValue() throws IOException {
    List<Value> all = toList();
    return isSingle() && all.size() == 1 ? all.get(0) : new Value.Items(all);
  }
}

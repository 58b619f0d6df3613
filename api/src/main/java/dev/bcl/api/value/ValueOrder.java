package dev.bcl.api.value;

import java.util.Arrays;
import java.util.Comparator;

/**
 * The total order that SORT and WHERE share. Numbers, sizes (in bytes) and durations (in seconds)
 * compare by amount. Unlike kinds go in the order boolean, amount, time, text, list, record, null.
 */
public final class ValueOrder {
  private ValueOrder() {}

  /** Whether the two are of kinds that it makes sense to compare. */
  public static boolean comparable(Value left, Value right) {
    return rank(left) == rank(right);
  }

  /** Compares as a {@link Comparator} does. */
  public static int compare(Value left, Value right) {
    if (left instanceof Value.Text a && right instanceof Value.Text b) {
      return a.text().compareTo(b.text());
    }
    if (!comparable(left, right)) {
      return Integer.compare(rank(left), rank(right));
    }
    if (left instanceof Value.Bool a && right instanceof Value.Bool b) {
      return Boolean.compare(a.value(), b.value());
    }
    if (left instanceof Value.Time a && right instanceof Value.Time b) {
      return a.instant().compareTo(b.instant());
    }
    if (left instanceof Value.Items a && right instanceof Value.Items b) {
      return Arrays.compare(
          a.items().toArray(Value[]::new), b.items().toArray(Value[]::new), ValueOrder::compare);
    }
    if (left instanceof Row a && right instanceof Row b) {
      return compare(sortedFields(a), sortedFields(b));
    }
    return left instanceof Value.Null ? 0 : compareAmounts(amount(left), amount(right));
  }

  private static Value sortedFields(Row row) {
    return Value.of(
        row.names().stream().sorted().map(name -> Arrays.asList(name, row.get(name))).toList());
  }

  private static int compareAmounts(Value.Numeric left, Value.Numeric right) {
    if (left.value() instanceof Long a && right.value() instanceof Long b) {
      return Long.compare(a, b);
    }
    if (left.isFinite() && right.isFinite()) {
      return left.decimal().compareTo(right.decimal());
    }
    return Double.compare(
        left.isFinite() ? 0 : left.value().doubleValue(),
        right.isFinite() ? 0 : right.value().doubleValue());
  }

  private static Value.Numeric amount(Value value) {
    if (value instanceof Value.Numeric number) {
      return number;
    }
    return new Value.Numeric(
        value instanceof Value.Size size ? (Number) size.bytes() : ((Value.Span) value).seconds());
  }

  private static int rank(Value value) {
    if (value instanceof Value.Numeric
        || value instanceof Value.Size
        || value instanceof Value.Span) {
      return 1;
    }
    if (value instanceof Value.Bool) {
      return 0;
    }
    if (value instanceof Value.Time) {
      return 2;
    }
    if (value instanceof Value.Text) {
      return 3;
    }
    if (value instanceof Value.Items) {
      return 4;
    }
    return value instanceof Row ? 5 : 6;
  }
}

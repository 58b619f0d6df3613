package dev.bcl.api.value;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Values that an iterator gives. */
record ListedValues(Iterator<? extends Value> iterator, boolean isSingle) implements Values {
  @Override
  public @Nullable Value next() {
    return iterator.hasNext() ? iterator.next() : null;
  }
}

package dev.bcl.api.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.Platform;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Splits many arguments over several commands, so that none is longer than the system allows. */
public final class Batches {
  private static final int UNIX_BYTES = 100_000;
  private static final int WINDOWS_BYTES = 7_000;
  private static final int BYTES_AROUND_A_WORD = 9;

  private Batches() {}

  /** The items in order, in groups whose words fit on one command line. No items give no group. */
  public static <T> List<List<T>> of(List<T> items, Function<T, String> word, Platform platform) {
    int limit = platform == Platform.WINDOWS ? WINDOWS_BYTES : UNIX_BYTES;
    List<List<T>> batches = new ArrayList<>();
    int used = limit;
    for (T item : items) {
      int length = word.apply(item).getBytes(UTF_8).length + BYTES_AROUND_A_WORD;
      if (used + length > limit) {
        batches.add(new ArrayList<>());
        used = 0;
      }
      batches.get(batches.size() - 1).add(item);
      used += length;
    }
    return batches;
  }
}

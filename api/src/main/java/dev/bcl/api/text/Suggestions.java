package dev.bcl.api.text;

import java.util.Locale;
import java.util.Optional;

/** Finds the word that was probably meant. */
public final class Suggestions {
  private static final int LONGEST_WORD = 200;

  private Suggestions() {}

  /**
   * The candidate that is the fewest slips away, ignoring letter case, if any is close. The first
   * wins a tie.
   */
  public static Optional<String> nearest(String word, Iterable<String> candidates) {
    if (word.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String typed = word.toLowerCase(Locale.ROOT);
    String best = null;
    int fewest = Math.max(1, (typed.length() + 1) / 3) * 2 + 2;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - typed.length()) * 2 < fewest) {
        int cost = cost(typed, candidate.toLowerCase(Locale.ROOT));
        if (cost < fewest && cost < typed.length() * 2) {
          best = candidate;
          fewest = cost;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The question {@code did you mean "x"?} for the nearest candidate. */
  public static Optional<String> didYouMean(String word, Iterable<String> candidates) {
    return nearest(word, candidates).map(nearest -> "did you mean \"" + nearest + "\"?");
  }

  /** Edit distance, where two swapped letters, the commonest slip, cost 1 and any other edit 2. */
  private static int cost(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = 2 * (i + j);
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 2);
        cost[i][j] = Math.min(replace, 2 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}

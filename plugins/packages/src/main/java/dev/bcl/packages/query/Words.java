package dev.bcl.packages.query;

import dev.bcl.api.plan.NativeCommand;
import java.util.ArrayList;
import java.util.List;

/** Changes a recorded command for a remedy. */
public final class Words {
  private Words() {}

  /** Adds options at the end, or before the {@code --} that ends them. */
  public static NativeCommand withOptions(NativeCommand command, String... options) {
    List<String> words = new ArrayList<>(command.argv());
    words.addAll(words.contains("--") ? words.indexOf("--") : words.size(), List.of(options));
    return command.argv(words);
  }

  /** The words after the first one that is the given subcommand; none if it is absent. */
  public static List<String> after(String subcommand, List<String> words) {
    return words.contains(subcommand)
        ? words.subList(words.indexOf(subcommand) + 1, words.size())
        : List.of();
  }
}

package dev.bcl.packages.inventory;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.packages.manager.PackageManager;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Lets the user pick between packages, since one name can be two different programs. */
public final class Choice {
  private Choice() {}

  /**
   * The one that the user picks by number or by manager. With nobody to ask, it lists them and
   * fails.
   */
  public static <T> T among(
      List<T> options,
      String why,
      Function<T, PackageManager> manager,
      Function<T, String> label,
      Context context) {
    if (context.canAsk()) {
      context.note(why + ":");
      for (int i = 0; i < options.size(); i++) {
        context.note("  " + (i + 1) + "  " + label.apply(options.get(i)));
      }
      String answer = context.ask("Which one? [1-" + options.size() + "] ").orElse("").strip();
      for (int i = 0; i < options.size(); i++) {
        if (answer.equals(String.valueOf(i + 1))
            || answer.equalsIgnoreCase(manager.apply(options.get(i)).name())) {
          return options.get(i);
        }
      }
      throw BclException.failure("none was chosen, so nothing was done");
    }
    throw BclException.failure(
            why + ": " + options.stream().map(label).collect(Collectors.joining("; ")))
        .code("package.ambiguous")
        .help(
            "choose with "
                + options.stream()
                    .map(option -> "--manager " + manager.apply(option).name())
                    .distinct()
                    .collect(Collectors.joining(" or ")));
  }
}

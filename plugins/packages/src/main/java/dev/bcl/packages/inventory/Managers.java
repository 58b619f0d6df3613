package dev.bcl.packages.inventory;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.text.Suggestions;
import dev.bcl.packages.manager.PackageManager;
import dev.bcl.packages.query.SideBySide;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the managers that bundles contribute, and asks them side by side. */
public final class Managers {
  private Managers() {}

  /** All, on this machine or not, the first owner first. */
  public static List<PackageManager> known(Context context) {
    return context.registry().all(PackageManager.class);
  }

  /** Those on this machine. */
  public static List<PackageManager> present(Context context) {
    return known(context).stream().filter(manager -> manager.program(context).isPresent()).toList();
  }

  /** The one named, or else all on this machine. */
  public static List<PackageManager> selected(Optional<String> name, Context context) {
    return name.map(word -> List.of(named(word, context))).orElseGet(() -> present(context));
  }

  /** The manager of a name, which must be on this machine. */
  public static PackageManager named(String name, Context context) {
    List<PackageManager> known = known(context);
    List<String> names = known.stream().map(PackageManager::name).toList();
    PackageManager manager =
        known.stream()
            .filter(each -> each.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(
                () ->
                    BclException.usage("no manager \"" + name + "\"")
                        .at(name)
                        .help(
                            Suggestions.didYouMean(name, names)
                                    .map(question -> question + " ")
                                    .orElse("")
                                + "The managers are "
                                + String.join(", ", names)
                                + "."));
    if (manager.program(context).isEmpty()) {
      throw BclException.failure(manager.name() + " is not on this machine")
          .at(name)
          .help("PACKAGE MANAGERS shows which are.");
    }
    return manager;
  }

  /** Each manager's answer. One that fails or hangs costs a warning. */
  public static <R> Map<PackageManager, R> ask(
      List<PackageManager> managers,
      Context context,
      SideBySide.Question<PackageManager, R> question) {
    return SideBySide.each(
        managers,
        context,
        question,
        (manager, failure) ->
            context.warn(manager.name() + " is left out: " + failure.getMessage()));
  }
}

package dev.bcl.bindings.changing;

import dev.bcl.api.BclException;
import dev.bcl.api.text.Suggestions;
import dev.bcl.launcher.container.BundleFile;
import dev.bcl.launcher.container.Catalog;
import java.util.List;
import java.util.stream.Stream;

/** Checks the names that users give against the bindings that there are. */
public final class Known {
  private Known() {}

  /**
   * The names of the built-in and installed bindings, in order. The host's bundles are no bindings.
   */
  public static List<String> names(Catalog catalog) {
    return Stream.concat(
            catalog.all().stream()
                .filter(file -> file.origin() != BundleFile.Origin.HOST)
                .map(BundleFile::name),
            catalog.installed().bindings().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** The name, or an error if no binding has it. */
  public static String any(String name, Catalog catalog) {
    List<String> names = names(catalog);
    if (!names.contains(name)) {
      throw BclException.failure(
              catalog.named(name).isPresent()
                  ? name + " is a part of BCL itself, and no binding"
                  : "no binding named " + name + " is installed")
          .at(name)
          .help(Suggestions.didYouMean(name, names).orElse("BINDING LIST shows those that are."));
    }
    return name;
  }

  /** The name, or an error if the user has installed no such binding. */
  public static String installed(String name, Catalog catalog) {
    if (!catalog.installed().bindings().containsKey(any(name, catalog))) {
      throw BclException.failure(name + " is built in")
          .at(name)
          .help("it comes with BCL. BINDING DISABLE " + name + " switches it off.");
    }
    return name;
  }
}

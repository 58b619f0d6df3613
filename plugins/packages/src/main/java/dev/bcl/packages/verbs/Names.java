package dev.bcl.packages.verbs;

import dev.bcl.api.BclException;
import dev.bcl.packages.manager.PackageManager;
import dev.bcl.packages.manager.Request;
import java.util.regex.Pattern;

/** Checks what is about to become a manager's argument. */
final class Names {
  private static final Pattern VERSION =
      Pattern.compile("[0-9A-Za-z]([0-9A-Za-z.+~:!_-]*[0-9A-Za-z~])?");

  /** npm reads such a version as a file or as another package. */
  private static final Pattern SOURCE = Pattern.compile("(?i)[a-z].*:.*|.*\\.(tgz|tar|tar\\.gz)");

  private Names() {}

  /** Splits {@code name@version}. A leading {@code @} belongs to the name, as in npm's scopes. */
  static Request request(String word) {
    int at = word.lastIndexOf('@');
    if (at <= 0) {
      return new Request(word, "");
    }
    String version = word.substring(at + 1);
    checkVersion(version, word);
    return new Request(word.substring(0, at), version.equals("latest") ? "" : version);
  }

  static void checkVersion(String version, String word) {
    if (!VERSION.matcher(version).matches() || SOURCE.matcher(version).matches()) {
      throw BclException.usage("\"" + version + "\" is not a version")
          .at(word)
          .help("write one version, as in ripgrep@14.1.0");
    }
  }

  static void check(PackageManager manager, String name) {
    if (!manager.isName(name)) {
      throw BclException.usage("\"" + name + "\" is not a package name for " + manager.name())
          .at(name)
          .help(
              "give the package's exact name; options, patterns, files and addresses need "
                  + manager.name()
                  + " itself.");
    }
  }
}

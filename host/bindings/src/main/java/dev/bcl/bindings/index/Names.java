package dev.bcl.bindings.index;

import dev.bcl.api.BclException;
import java.util.regex.Pattern;

/** The rule for a binding's name, which becomes part of paths and addresses. */
public final class Names {
  private static final Pattern NAME =
      Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_-]*+(\\.[A-Za-z0-9_-]++)*+");
  private static final int LONGEST = 120;

  private Names() {}

  /** Whether it is a name, and so stays inside any folder. */
  public static boolean isValid(String name) {
    return name.length() <= LONGEST && NAME.matcher(name).matches();
  }

  /** The name, or an error if it is none. */
  public static String checked(String name) {
    if (!isValid(name)) {
      throw BclException.failure("\"" + name + "\" cannot be a binding's name")
          .at(name)
          .help(
              "a name has up to "
                  + LONGEST
                  + " letters, digits, dashes and underscores, with single dots between them.");
    }
    return name;
  }
}

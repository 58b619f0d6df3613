package dev.bcl.packages.query;

import dev.bcl.api.Context;
import dev.bcl.packages.manager.Installed;
import java.io.IOException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders the versions of registries that do not compare for us. */
public final class Versions {
  private static final Pattern PARTS = Pattern.compile("v?(\\d++(?:\\.\\d++)*+)([^+]*+).*");

  /**
   * Python's suffix for a version that follows the plain one. Every other suffix comes before it.
   */
  private static final String POST_RELEASE = ".post";

  private Versions() {}

  /**
   * Whether a version comes after another, by semantic versioning. Text that is no version never
   * does.
   */
  public static boolean isNewer(String candidate, String installed) {
    Matcher left = PARTS.matcher(candidate);
    Matcher right = PARTS.matcher(installed);
    if (!left.matches() || !right.matches()) {
      return false;
    }
    int order = compare(left.group(1), right.group(1));
    if (order != 0) {
      return order > 0;
    }
    if (right.group(2).isEmpty()) {
      return left.group(2).startsWith(POST_RELEASE);
    }
    return left.group(2).isEmpty()
        ? !right.group(2).startsWith(POST_RELEASE)
        : compare(left.group(2), right.group(2)) > 0;
  }

  /**
   * Asks for each package's latest version, and keeps the newer ones. A package that cannot be
   * looked up costs a warning.
   */
  public static Map<String, String> newer(
      List<Installed> packages, Context context, SideBySide.Question<Installed, String> latest) {
    Map<String, String> newer = new HashMap<>();
    SideBySide.each(
            packages.stream().filter(each -> !each.is(Installed.Mark.LOCAL)).toList(),
            context,
            latest,
            (each, failure) ->
                context.warn(
                    "the latest version of "
                        + each.name()
                        + " is not known: "
                        + failure.getMessage()))
        .forEach(
            (each, version) -> {
              if (isNewer(version, each.version())) {
                newer.put(each.name(), version);
              }
            });
    return newer;
  }

  /**
   * Whether a pre-release is installed that installing the latest release would downgrade. The user
   * is told.
   */
  public static boolean isAhead(
      Installed one, Context context, SideBySide.Question<Installed, String> latest)
      throws IOException {
    boolean ahead = one.version().contains("-") && isNewer(one.version(), latest.ask(one));
    if (ahead) {
      context.note(one.name() + " " + one.version() + " is ahead of the latest release, and stays");
    }
    return ahead;
  }

  private static int compare(String left, String right) {
    String[] ours = left.split("\\.");
    String[] theirs = right.split("\\.");
    for (int i = 0; i < Math.max(ours.length, theirs.length); i++) {
      String a = i < ours.length ? ours[i] : "0";
      String b = i < theirs.length ? theirs[i] : "0";
      int order =
          a.matches("\\d+") && b.matches("\\d+")
              ? new BigInteger(a).compareTo(new BigInteger(b))
              : a.compareTo(b);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }
}

package dev.bcl.packages.apt;

import dev.bcl.api.BclException;
import dev.bcl.api.CommandResult;
import dev.bcl.api.Context;
import dev.bcl.api.Platform;
import dev.bcl.api.plan.Batches;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.packages.manager.Offer;
import dev.bcl.packages.manager.Queries;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What apt's lists offer. */
final class AptCache {
  private static final String CANDIDATE = "  Candidate: ";

  private AptCache() {}

  private static NativeCommand command(String operation) {
    return NativeCommand.of("apt-cache", operation).args(Apt.EXACT_NAMES);
  }

  /** The version that apt would install, by name. */
  static Map<String, String> candidates(List<String> names, Context context) {
    Map<String, String> versions = new HashMap<>();
    for (List<String> batch : Batches.of(names, name -> name, Platform.LINUX)) {
      String name = "";
      for (String line : Queries.output(context, command("policy").args(batch)).lines().toList()) {
        if (!line.startsWith(" ") && line.endsWith(":")) {
          name = line.substring(0, line.length() - 1);
        } else if (line.startsWith(CANDIDATE) && !line.endsWith("(none)")) {
          versions.put(name, line.substring(CANDIDATE.length()));
        }
      }
    }
    return versions;
  }

  static Optional<Offer> find(String name, Context context) {
    CommandResult result = Queries.ask(context, command("show").args("--no-all-versions", name));
    if (!result.succeeded() && !result.stderr().contains("No packages found")) {
      throw Queries.failure("apt-cache", result);
    }
    Map<String, String> fields = new HashMap<>();
    result
        .stdout()
        .lines()
        .takeWhile(line -> !line.isEmpty())
        .map(line -> line.split(": ", 2))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> fields.put(pair[0], pair[1]));
    if (name.split(":", 2)[0].equals(fields.get("Package"))) {
      return Optional.of(
          new Offer(
              name,
              fields.getOrDefault("Version", ""),
              fields.getOrDefault("Description", fields.getOrDefault("Description-en", "")),
              fields.getOrDefault("Homepage", "")));
    }
    if (Queries.output(context, NativeCommand.of("apt-get", "indextargets")).isBlank()) {
      throw BclException.failure("it has no lists of packages yet; PACKAGE REFRESH fetches them");
    }
    return Optional.empty();
  }

  /** The exact name first, then names that hold the words, then descriptions that do. */
  static List<Offer> search(List<String> words, int limit, Context context) {
    List<String> lower = words.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
    List<String> patterns =
        words.stream().map(word -> word.replaceAll("[\\\\.\\[(){|*+?^$]", "\\\\$0")).toList();
    List<String[]> best =
        Queries.output(context, NativeCommand.of("apt-cache", "search", "--").args(patterns))
            .lines()
            .map(line -> line.split(" - ", 2))
            .filter(pair -> pair.length == 2)
            .sorted(
                Comparator.<String[], Integer>comparing(
                        pair ->
                            lower.stream().allMatch(pair[0]::contains)
                                ? pair[0].length()
                                : Integer.MAX_VALUE)
                    .thenComparing(pair -> pair[0]))
            .limit(limit)
            .toList();
    Map<String, String> versions = candidates(best.stream().map(pair -> pair[0]).toList(), context);
    return best.stream()
        .map(pair -> new Offer(pair[0], versions.getOrDefault(pair[0], ""), pair[1], ""))
        .toList();
  }
}

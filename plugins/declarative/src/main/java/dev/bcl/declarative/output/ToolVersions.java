package dev.bcl.declarative.output;

import dev.bcl.api.CommandResult;
import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.document.Regex;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The versions of a tool that a parser was written for. An empty bound is no bound. */
record ToolVersions(List<String> command, Regex pattern, String min, String below) {
  static Optional<ToolVersions> of(Node node) {
    if (!node.exists()) {
      return Optional.empty();
    }
    if (node.words("command").isEmpty() || !(node.has("min") || node.has("below"))) {
      throw node.error("versions needs a command, and min or below");
    }
    return Optional.of(
        new ToolVersions(
            node.words("command"),
            Regex.of(node.text("pattern", "[0-9]+(?:\\.[0-9]+)+"), node),
            node.text("min"),
            node.text("below")));
  }

  /**
   * Why the installed tool is not one of them. A tool that is missing is left to fail by itself.
   */
  Optional<String> objection(Context context) {
    if (context.findProgram(command.get(0)).isEmpty()) {
      return Optional.empty();
    }
    CommandResult result = context.lookUp(NativeCommand.of(command).untranslated());
    Optional<String> found =
        pattern.extract(result.stdout()).or(() -> pattern.extract(result.stderr()));
    if (found.filter(this::includes).isPresent()) {
      return Optional.empty();
    }
    String range =
        ((min.isEmpty() ? "" : " from " + min) + (below.isEmpty() ? "" : " below " + below));
    return Optional.of(
        "the parser is for "
            + NativeCommand.programName(command.get(0))
            + range
            + ", but this is "
            + found.map(version -> "version " + version).orElse("an unknown version"));
  }

  boolean includes(String version) {
    return (min.isEmpty() || compare(version, min) >= 0)
        && (below.isEmpty() || compare(version, below) < 0);
  }

  private static int compare(String left, String right) {
    int length = Math.max(left.length(), right.length());
    return Arrays.compare(numbers(left, length), numbers(right, length));
  }

  private static long[] numbers(String version, int length) {
    return Arrays.copyOf(
        Pattern.compile("[0-9]{1,18}")
            .matcher(version)
            .results()
            .mapToLong(part -> Long.parseLong(part.group()))
            .toArray(),
        length);
  }
}

package dev.bcl.declarative.parameter;

import dev.bcl.api.verb.Argument;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Splits one typed word into the values that it lists. */
final class TypedList {
  private TypedList() {}

  /** The parts between separators that stand outside quotes. Data is never split. */
  static List<String> split(Argument word, String separator) {
    if (word.isData() || separator.isEmpty()) {
      return List.of(word.text());
    }
    if (!word.isQuoted()) {
      return List.of(word.text().split(Pattern.quote(separator), -1));
    }
    String typed = word.typed().replaceFirst("^--?[\\w-]+[=:]", "");
    List<String> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    char quote = 0;
    int at = 0;
    while (at < typed.length()) {
      if (quote == 0 && typed.startsWith(separator, at)) {
        parts.add(part.toString());
        part.setLength(0);
        at += separator.length();
        continue;
      }
      char next = typed.charAt(at++);
      if (next == quote || (quote == 0 && (next == '\'' || next == '"'))) {
        quote = quote == 0 ? next : 0;
      } else {
        part.append(next);
      }
    }
    parts.add(part.toString());
    // With an escape or an expansion in it, the typed text no longer tells where the quotes were.
    boolean faithful =
        !typed.equals(word.text()) && String.join(separator, parts).equals(word.text());
    return faithful ? parts : List.of(word.text());
  }

  /** The pairs of PowerShell's {@code @{a=1; b=2}}, or empty for any other text. */
  static Optional<List<String>> table(String word) {
    if (!word.startsWith("@{") || !word.endsWith("}")) {
      return Optional.empty();
    }
    return Optional.of(
        Stream.of(word.substring(2, word.length() - 1).split(";"))
            .filter(pair -> !pair.isBlank())
            .map(
                pair ->
                    Stream.of(pair.split("=", 2))
                        .map(part -> part.strip().replaceFirst("^(['\"])(.*)\\1$", "$2"))
                        .collect(Collectors.joining("=")))
            .toList());
  }
}

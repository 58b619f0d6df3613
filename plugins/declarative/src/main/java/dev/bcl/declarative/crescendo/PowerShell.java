package dev.bcl.declarative.crescendo;

import dev.bcl.api.BclException;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.document.Regex;
import dev.bcl.declarative.document.Template;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The little of PowerShell's syntax that definitions usually hold. Nothing is ever evaluated. */
final class PowerShell {
  /** A string literal with nothing to interpolate, as a pattern with one group. */
  static final String LITERAL = "('(?:[^']|'')*+'|\"[^\"$`]*+\")";

  private static final Pattern VARIABLE =
      Pattern.compile(
          "(?i)\\$env:(\\w+)|\\$\\{env:([\\w()]+)}|\\$\\(\\$env:(\\w+)\\)|\\$(home|pwd)\\b");
  private static final int LONGEST_CODE = 1000;

  private PowerShell() {}

  /** Matches all of some code in any letter case. A space in the pattern stands for any blanks. */
  static Optional<MatchResult> match(String pattern, String code) {
    Matcher match = Pattern.compile("(?is)" + pattern.replace(" ", "\\s*")).matcher(code.strip());
    return code.length() <= LONGEST_CODE && match.matches()
        ? Optional.of(match.toMatchResult())
        : Optional.empty();
  }

  /** The text of a literal or a bare word. */
  static String unquote(String word) {
    String text = word.strip();
    if (text.length() < 2 || !text.matches("(?s)'.*'|\".*\"")) {
      return text;
    }
    return text.charAt(0) == '\''
        ? text.substring(1, text.length() - 1).replace("''", "'")
        : text.substring(1, text.length() - 1);
  }

  /** Splits code at a character that is outside all quotes and brackets. */
  static List<String> split(String code, char separator) {
    List<String> parts = new ArrayList<>();
    char quote = 0;
    int depth = 0;
    int start = 0;
    for (int i = 0; i < code.length(); i++) {
      char next = code.charAt(i);
      if (quote != 0) {
        quote = next == quote ? 0 : quote;
      } else if (next == '\'' || next == '"') {
        quote = next;
      } else if ("([{".indexOf(next) >= 0) {
        depth++;
      } else if (")]}".indexOf(next) >= 0) {
        depth--;
      } else if (next == separator && depth == 0) {
        parts.add(code.substring(start, i).strip());
        start = i + 1;
      }
    }
    parts.add(code.substring(start).strip());
    return parts;
  }

  /** The template for a double-quoted string, if all that it interpolates is the environment. */
  static Optional<String> interpolate(String text) {
    if (Pattern.compile("`|\\$[\\w({?$^]").matcher(VARIABLE.matcher(text).replaceAll(" ")).find()) {
      return Optional.empty();
    }
    return Optional.of(
        VARIABLE
            .matcher(Template.escape(text))
            .replaceAll(
                match -> {
                  String name =
                      IntStream.rangeClosed(1, 4)
                          .mapToObj(match::group)
                          .filter(Objects::nonNull)
                          .findFirst()
                          .orElseThrow();
                  return "<"
                      + Template.VARIABLE
                      + (match.group(4) == null ? name : name.toUpperCase(Locale.ROOT))
                      + ">";
                }));
  }

  /** A number, in which KB and its like are powers of 1024. */
  static Optional<BigDecimal> number(String text) {
    return match("(-?\\d+(?:\\.\\d+)?)(?:([kmgtp])b)?", unquote(text))
        .map(
            match ->
                new BigDecimal(match.group(1))
                    .multiply(
                        BigDecimal.valueOf(1024)
                            .pow(
                                match.group(2) == null
                                    ? 0
                                    : "kmgtp".indexOf(match.group(2).toLowerCase(Locale.ROOT))
                                        + 1)));
  }

  /** The pattern that PowerShell's matching means, if it needs nothing that only .NET has. */
  static Optional<String> pattern(String text, Node place) {
    String ignoringCase = "(?i)" + text;
    try {
      return Optional.of(Regex.of(ignoringCase, place).toString());
    } catch (BclException unsupported) {
      return Optional.empty();
    }
  }

  /** Code on one short line, for a message. */
  static String excerpt(String code) {
    String line = code.strip().replaceAll("\\s+", " ");
    return "\"" + (line.length() > 100 ? line.substring(0, 100) + "…" : line) + "\"";
  }
}

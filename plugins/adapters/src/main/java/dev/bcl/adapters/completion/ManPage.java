package dev.bcl.adapters.completion;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.text.TerminalText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the options out of a formatted manual page whose paragraphs are one line each. */
final class ManPage {
  private static final int LONGEST_DESCRIPTION = 80;
  private static final Pattern OPTION =
      Pattern.compile("(?:^|[,|] ?| or | )(--?)(\\[no-])?([\\p{Alnum}?@#][\\w-]*)(=)?");
  private static final Pattern GAP = Pattern.compile(" {2,}|\\t");

  /** A tag that fills its column has only one space before its description. */
  private static final Pattern TIGHT_TAG =
      Pattern.compile("(-\\S+(?:, -\\S+)*) (\\p{L}\\p{Ll}+ \\p{L}.*)");

  private ManPage() {}

  static List<Candidate> options(String page) {
    List<String> lines =
        TerminalText.stripEscapes(page.replaceAll(".\\x08", ""))
            .replaceAll("[\\u2010\\u2212]", "-")
            .lines()
            .toList();
    Map<String, Candidate> options = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (!line.matches("--?[^ -].*") || !lines.get(i).startsWith(" ")) {
        continue;
      }
      String[] parts = GAP.split(line, 2);
      Matcher tight = TIGHT_TAG.matcher(line);
      if (tight.matches()) {
        parts = new String[] {tight.group(1), tight.group(2)};
      }
      String description = shortened(parts.length > 1 ? parts[1] : descriptionBelow(lines, i));
      for (Matcher option = OPTION.matcher(parts[0]); option.find(); ) {
        String name = option.group(1) + option.group(3);
        options.putIfAbsent(
            name,
            option.group(4) == null
                ? Candidate.of(name, description)
                : new Candidate(name + "=", description, false));
        if (option.group(2) != null) {
          options.putIfAbsent(
              "--no-" + option.group(3), Candidate.of("--no-" + option.group(3), description));
        }
      }
    }
    return List.copyOf(options.values());
  }

  private static String descriptionBelow(List<String> lines, int tag) {
    return lines.subList(tag + 1, lines.size()).stream()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("-"))
        .findFirst()
        .orElse("");
  }

  private static String shortened(String description) {
    String sentence =
        description.split("\\. ", 2)[0].replaceAll("\\s+", " ").replaceFirst("\\.$", "");
    return sentence.length() > LONGEST_DESCRIPTION
        ? sentence.substring(0, LONGEST_DESCRIPTION - 1) + "…"
        : sentence;
  }
}

package dev.bcl.declarative.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An option as a help page shows it.
 *
 * @param spellings such as {@code -v} and {@code --verbose}
 * @param value the word for its value; empty for a flag
 * @param attached whether it is written with an equals sign
 */
record HelpOption(List<String> spellings, String value, boolean attached, String description) {
  private static final Pattern SPELLING =
      Pattern.compile("(--?)(?:\\[no-\\])?([A-Za-z0-9][\\w-]*)(?:\\.\\.\\.)?(.*)");
  private static final Pattern VALUE =
      Pattern.compile(
          "(?:=\\S+|[ ]?\\[?<[^>]+>\\S*|[ ][A-Z][A-Z0-9_:=\\[\\]|.,-]*|[ ]\\{[^}]*}|[ ][a-z][\\w-]*|[ ]\\[\\S+)");

  /** Reads the part of a line that names an option, such as {@code -o, --output=FILE}. */
  static Optional<HelpOption> of(String names, String description) {
    List<String> spellings = new ArrayList<>();
    String value = "";
    boolean attached = false;
    for (String part : names.split("(?:,|\\s\\|)?\\s+(?=--?[\\w\\[?])|[,|](?=-)")) {
      Matcher match = SPELLING.matcher(part.strip());
      if (match.matches()) {
        String rest = match.group(3);
        boolean optional = rest.startsWith("[");
        if (!rest.isEmpty() && !optional && !VALUE.matcher(rest).lookingAt()) {
          continue;
        }
        spellings.add(match.group(1) + match.group(2));
        value = optional || rest.isEmpty() ? value : rest.replaceFirst("^[= ]", "");
        attached |= rest.startsWith("=");
      }
    }
    return spellings.isEmpty()
        ? Optional.empty()
        : Optional.of(new HelpOption(spellings, value, attached, description));
  }

  /**
   * This option with the value that only the page's usage line shows, as in {@code [--depth <n>]}.
   */
  HelpOption withValueFrom(String page) {
    Matcher usage =
        Pattern.compile("[\\[|]" + Pattern.quote(flag()) + " (<[^>\\n]+>)").matcher(page);
    return value.isEmpty() && usage.find()
        ? new HelpOption(spellings, usage.group(1), false, description)
        : this;
  }

  /** The first long spelling, if there is one. */
  String flag() {
    return spellings.stream()
        .filter(word -> word.length() > 2)
        .findFirst()
        .orElse(spellings.get(0));
  }

  /** The values that the page lists in braces or between bars. */
  List<String> choices() {
    return value.matches("\\{[\\w-]+([,|][\\w-]+)+}|<[a-z-]+(\\|[a-z-]+){2,}>")
        ? List.of(value.substring(1, value.length() - 1).split("[,|]"))
        : List.of();
  }

  String type() {
    String word = value.toLowerCase(Locale.ROOT).replaceAll("[<>]", "");
    return word.isEmpty()
        ? "flag"
        : word.matches("n|num|number|count|u?int\\d*")
            ? "integer"
            : word.matches("file|filename|dir|directory|path|archive") ? "path" : "";
  }
}

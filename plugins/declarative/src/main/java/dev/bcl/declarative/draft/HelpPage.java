package dev.bcl.declarative.draft;

import dev.bcl.api.text.TerminalText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What can be read from a program's help or manual page.
 *
 * @param subcommands their descriptions, by name
 */
record HelpPage(String summary, List<HelpOption> options, Map<String, String> subcommands) {
  private static final Pattern OPTION_LINE =
      Pattern.compile("\\s*(--?[\\w\\[].*?)(?:(?:\\s{2,}|\\t)(?!\\s|--?[A-Za-z])(?:- )?(.*))?");
  private static final Pattern NARROW_GAP =
      Pattern.compile(
          "(.*?(?:-[\\w-]+(?:[= ][A-Z][A-Z_-]+)?|[>\\]])) ((?:[A-Z][a-z]+|[a-z]+) [^-].*)");
  private static final Pattern COMMAND_LINE =
      Pattern.compile(
          "\\s{1,8}([a-z][a-z0-9-]*)\\*?(?:, [a-z-]+)*(?: [A-Z\\[<][^a-z]*?)?(?:\\s{2,}(?:- )?| - |:\\s+|(?<=[A-Z\\]>.]) (?=[A-Z][a-z])|$)(.*)");
  private static final Pattern NAME_GRID =
      Pattern.compile("\\s*[a-z][a-z0-9_-]*+(?:\\s{2,}[a-z][a-z0-9_-]*+){2,}+");
  private static final Pattern NAME_LIST =
      Pattern.compile("\\s+\\{?([a-z][a-z0-9-]*(?:, ?[a-z][a-z0-9-]*+)++),?}?(?: \\.\\.\\.)?");

  static HelpPage read(String text) {
    List<String> lines =
        TerminalText.stripEscapes(text)
            .replaceAll(".\\x08", "")
            .lines()
            .map(String::stripTrailing)
            .filter(line -> line.length() < 500)
            .toList();
    List<HelpOption> options = new ArrayList<>();
    Map<String, String> subcommands = new LinkedHashMap<>();
    boolean listingCommands = false;
    int commandIndent = -1;
    int lastEntry = -1;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Matcher option = OPTION_LINE.matcher(line);
      Matcher command = COMMAND_LINE.matcher(line);
      Matcher list = NAME_LIST.matcher(line);
      if (option.matches() && !continuesProse(lines, i, lastEntry)) {
        String names = option.group(1);
        if (option.group(2) == null && isSpelledAgainBelow(lines, i)) {
          option = OPTION_LINE.matcher(lines.get(++i));
          names += option.matches() ? ", " + option.group(1) : "";
        }
        lastEntry = endOfEntry(lines, i);
        option(
                names,
                Objects.requireNonNullElse(option.group(2), ""),
                lines.subList(i + 1, lastEntry + 1))
            .map(found -> found.withValueFrom(text))
            .ifPresent(options::add);
        i = lastEntry;
      } else if (listingCommands
          && (NAME_GRID.matcher(line).matches()
              || (i > 0
                  && NAME_GRID.matcher(lines.get(i - 1)).matches()
                  && line.matches("[a-z0-9_ -]+")))) {
        Stream.of(line.strip().split("\\s+")).forEach(name -> subcommands.putIfAbsent(name, ""));
      } else if (!line.isEmpty() && indent(line) == 0) {
        // Groups within a list of commands have headings of their own, which do not end the list.
        listingCommands =
            line.matches("(?i)(?!usage).*\\b((sub)?commands|positional arguments)\\b.*")
                || (listingCommands
                    && !line.matches(
                        "(?i).*(options|flags|examples?|usage|variables|topics).*|(?-i)[A-Z ]+"));
        commandIndent = -1;
      } else if (listingCommands && list.matches()) {
        Stream.of(list.group(1).split(", ?")).forEach(name -> subcommands.putIfAbsent(name, ""));
      } else if (listingCommands
          && command.matches()
          && (commandIndent < 0 || commandIndent == indent(line))) {
        commandIndent = indent(line);
        subcommands.put(
            command.group(1),
            sentence(
                command.group(2)
                    + " "
                    + String.join(" ", lines.subList(i + 1, endOfEntry(lines, i) + 1))));
      }
    }
    if (lines.stream().anyMatch("positional arguments:"::equals) && !text.contains("} ...")) {
      subcommands.clear();
    }
    subcommands.remove("help");
    return new HelpPage(summary(lines), options, subcommands);
  }

  /** Whether a line begins with a dash only because a paragraph was wrapped there. */
  private static boolean continuesProse(List<String> lines, int at, int lastEntry) {
    String above = at - 1 > lastEntry ? lines.get(at - 1) : "";
    return above.length() > 60
        && !above.endsWith(":")
        && indent(above) > 0
        && indent(above) == indent(lines.get(at));
  }

  /** Manual pages often stack an option's short and long spelling above one description. */
  private static boolean isSpelledAgainBelow(List<String> lines, int at) {
    String line = lines.get(at).strip();
    return at + 1 < lines.size()
        && line.matches("--?[\\w-]+( \\S+)?")
        && OPTION_LINE.matcher(lines.get(at + 1)).matches()
        && indent(lines.get(at + 1)) == indent(lines.get(at))
        && line.startsWith("--") != lines.get(at + 1).strip().startsWith("--")
        && lines.contains("SYNOPSIS");
  }

  private static Optional<HelpOption> option(String names, String beside, List<String> below) {
    Matcher narrow = NARROW_GAP.matcher(names);
    boolean split = beside.isEmpty() && narrow.matches();
    return HelpOption.of(
        split ? narrow.group(1) : names,
        sentence((split ? narrow.group(2) : beside) + " " + String.join(" ", below)));
  }

  /** The last of the deeper lines that carry an entry's description on. */
  private static int endOfEntry(List<String> lines, int first) {
    int last = first;
    while (last + 1 < lines.size()
        && indent(lines.get(last + 1)) > indent(lines.get(first))
        && !(lines.get(last + 1).strip().startsWith("-")
            && indent(lines.get(last + 1)) <= indent(lines.get(first)) + 4
            && indent(lines.get(first)) < 7)) {
      last++;
    }
    return last;
  }

  private static int indent(String line) {
    return line.replace("\t", "        ").length()
        - line.replace("\t", "        ").stripLeading().length();
  }

  private static String summary(List<String> lines) {
    int name = lines.indexOf("NAME");
    if (name >= 0 && name + 1 < lines.size()) {
      return sentence(lines.get(name + 1).replaceFirst("^.*? [-–—] ", ""));
    }
    for (int i = 0; i < Math.min(lines.size(), 12); i++) {
      if (lines.get(i).matches("(?!(?i:usage|copyright|this is not))[A-Z][^\\[<:]{12,}")) {
        return sentence(
            lines.subList(i, lines.size()).stream()
                .limit(3)
                .takeWhile(line -> !line.isEmpty() && indent(line) == 0)
                .collect(Collectors.joining(" ")));
      }
    }
    return "";
  }

  /** The first sentence, with a capital and a full stop. */
  private static String sentence(String text) {
    String first =
        text.strip()
            .replaceAll("‐\\s+", "")
            .replaceAll("\\s+", " ")
            .split("(?<=\\w[\\w)][.;]) ", 2)[0]
            .replaceFirst("[.;:,]+$", "");
    return first.isEmpty()
        ? ""
        : first.substring(0, 1).toUpperCase(Locale.ROOT) + first.substring(1) + ".";
  }
}

package dev.bcl.parsers.git;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.Escapes;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import org.osgi.service.component.annotations.Component;

/** {@code git status}, long, short or porcelain: a row for each path. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "git-status")
@ParserOf(name = "git-status", programs = "git")
public final class GitStatusParser extends GitParser {
  private static final String PATH = "(" + Escapes.STRING + "|.+?)";
  private static final Regex SHORT = Regex.of("([ MTADRCU?!])([ MTADRCUm?!]) (.+)");
  private static final Regex MOVE = Regex.of(PATH + " -> " + PATH);
  private static final Regex LONG =
      Regex.of(
          "([a-z ]+): +(.+?)(?: \\((?:new commits|modified content|untracked content)[a-z, ]*\\))?");
  private static final Map<String, String> STATES =
      Words.pairs(
          "M modified m modified T modified A added D deleted R renamed C copied ? untracked ! ignored");
  private static final Map<String, String> SECTIONS =
      Map.of(
          "Changes to be committed:",
          "staged",
          "Changes not staged for commit:",
          "unstaged",
          "Unmerged paths:",
          "conflicted",
          "Untracked files:",
          "untracked",
          "Ignored files:",
          "ignored");
  private static final Regex OPENING =
      Regex.of("On branch |HEAD detached |Not currently on |(?:interactive )?rebase in progress");

  @Override
  protected Flags flags() {
    return Flags.of(
        "sb",
        "--short --branch --long --porcelain --porcelain=v1 --ignored --ignored=* -u -uno -uall -unormal --untracked-files --untracked-files=* --renames --no-renames --ignore-submodules --ignore-submodules=*");
  }

  @Override
  String subcommand() {
    return "status";
  }

  @Override
  List<String> overrides(Arguments arguments) {
    return arguments.has("-s", "--short", "--porcelain")
        ? List.of()
        : List.of(arguments.has("--long") ? "--no-column" : "--short");
  }

  @Override
  protected Values read(Input in) throws IOException {
    in.withoutColour().takeWhile(String::isBlank);
    return OPENING.matcher(Objects.toString(in.peek(), "")).lookingAt()
        ? longForm(in)
        : in.rows(line -> line.startsWith("## ") ? null : shortForm(line));
  }

  private static Row shortForm(String line) {
    Matcher entry = SHORT.matcher(line);
    if (!entry.matches()) {
      throw Malformed.expected("two status letters and a path");
    }
    String codes = line.substring(0, 2);
    Row.Builder row = paths(entry.group(3), codes.contains("R") || codes.contains("C"));
    if (codes.contains("U") || codes.equals("AA") || codes.equals("DD")) {
      return row.put("staged", "conflicted").put("unstaged", "conflicted").build();
    }
    if (codes.equals("??") || codes.equals("!!")) {
      return row.put("unstaged", STATES.get(entry.group(2))).build();
    }
    // For a submodule, a question mark says that it has untracked content.
    return row.put("staged", STATES.get(entry.group(1)))
        .put("unstaged", STATES.get(entry.group(2).replace('?', 'M')))
        .build();
  }

  private static Row.Builder paths(String text, boolean moved) {
    Matcher move = MOVE.matcher(text);
    boolean two = moved && move.matches();
    return Row.builder()
        .put("path", Escapes.unquote(two ? move.group(2) : text))
        .put("staged", null)
        .put("unstaged", null)
        .put("original_path", two ? Escapes.unquote(move.group(1)) : null);
  }

  private static Values longForm(Input in) throws IOException {
    Map<String, Row.Builder> rows = new LinkedHashMap<>();
    String section = null;
    for (String line = in.nextFilled(); line != null; line = in.nextFilled()) {
      if (!Words.isIndented(line)) {
        section = SECTIONS.get(line.strip());
        continue;
      }
      if (line.startsWith("  (") || (section == null && !line.startsWith("\t"))) {
        continue;
      }
      if (section == null) {
        throw Malformed.expected("a path under a known heading");
      }
      // Pasted text has spaces where git wrote a tab.
      String text = line.startsWith("\t") ? line.substring(1) : line.strip();
      if (section.equals("untracked") || section.equals("ignored")) {
        rows.put(section + "\0" + text, paths(text, false).put("unstaged", section));
        continue;
      }
      Matcher entry = LONG.matcher(text);
      if (!entry.matches()) {
        throw Malformed.expected("a state and a path");
      }
      String state = entry.group(1).replace("new file", "added").replace("typechange", "modified");
      Row.Builder fresh = paths(entry.group(2), state.equals("renamed") || state.equals("copied"));
      Row.Builder row = rows.computeIfAbsent(fresh.build().text("path"), path -> fresh);
      if (section.equals("conflicted")) {
        row.put("staged", section).put("unstaged", section);
      } else {
        row.put(section, state);
      }
    }
    return Values.from(rows.values().stream().map(Row.Builder::build).toList());
  }
}

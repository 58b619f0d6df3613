package dev.bcl.terminal.editor;

import dev.bcl.api.text.TerminalText;
import dev.bcl.console.spi.Shell;
import java.util.ArrayList;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;

/**
 * The word before the cursor with its candidates, all spelled as they are typed. JLine's menu
 * counts characters of the line by those of the candidate, so it must never see an unquoted one.
 */
record TypedWord(String line, int cursor, String word, List<Candidate> candidates)
    implements CompletingParsedLine {
  private static final String SPECIAL = " \t'\"\\$`|&;<>()*?[]{}#!~^";

  static TypedWord at(String line, int cursor, Shell.Proposal proposal) {
    String word = line.substring(proposal.start(), cursor);
    List<Candidate> candidates = new ArrayList<>();
    for (dev.bcl.api.assist.Candidate found : proposal.candidates()) {
      String text = found.text();
      int folder = proposal.prefix().lastIndexOf('/') + 1;
      candidates.add(
          new Candidate(
              spelled(text, found.whole(), word),
              TerminalText.oneLine(text.substring(text.length() > folder ? folder : 0)),
              null,
              found.description().isEmpty()
                  ? null
                  : TerminalText.oneLine(found.description()).replaceFirst("\\.$", ""),
              null,
              null,
              found.whole()));
    }
    return new TypedWord(line, cursor, word, candidates);
  }

  /** A candidate in the quoting that the user began with. */
  static String spelled(String text, boolean whole, String typed) {
    if (typed.startsWith("!") || typed.startsWith("$")) {
      return text;
    }
    if (typed.startsWith("\"")) {
      return "\"" + text.replaceAll("[\"\\\\$`]", "\\\\$0") + (whole ? "\"" : "");
    }
    if (typed.startsWith("'") || text.contains("\n")) {
      return "'" + text.replace("'", "'\\''") + (whole || !typed.startsWith("'") ? "'" : "");
    }
    boolean home = typed.startsWith("~") && text.startsWith("~/");
    StringBuilder spelled =
        new StringBuilder(text.startsWith("@") || text.startsWith("%") ? "\\" : "");
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      boolean plainHere = i > 0 ? "#!~^".indexOf(next) >= 0 : home;
      spelled.append(SPECIAL.indexOf(next) >= 0 && !plainHere ? "\\" : "").append(next);
    }
    return spelled.toString();
  }

  @Override
  public CharSequence escape(CharSequence candidate, boolean complete) {
    return candidate;
  }

  @Override
  public int rawWordCursor() {
    return word.length();
  }

  @Override
  public int rawWordLength() {
    return word.length();
  }

  @Override
  public int wordCursor() {
    return word.length();
  }

  @Override
  public int wordIndex() {
    return 0;
  }

  @Override
  public List<String> words() {
    return List.of(word);
  }
}

package dev.bcl.terminal.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.CompletionMatcher;
import org.jline.reader.LineReader;
import org.jspecify.annotations.Nullable;

/** Keeps the candidates that the shell has chosen, and narrows their list as more is typed. */
final class AllCandidates implements CompletionMatcher {
  private List<Candidate> candidates = List.of();
  private String typed = "";

  @Override
  public void compile(
      Map<LineReader.Option, Boolean> options,
      boolean prefix,
      CompletingParsedLine line,
      boolean caseInsensitive,
      int errors,
      String originalGroupName) {
    typed = line instanceof TypedWord ? "" : line.word();
  }

  @Override
  public List<Candidate> matches(List<Candidate> all) {
    candidates =
        all.stream()
            .filter(candidate -> candidate.value().regionMatches(true, 0, typed, 0, typed.length()))
            .toList();
    return new ArrayList<>(candidates);
  }

  @Override
  public @Nullable Candidate exactMatch() {
    return null;
  }

  /** It never ends in the middle of an escape or of a character. */
  @Override
  public String getCommonPrefix() {
    String common = candidates.get(0).value();
    for (Candidate candidate : candidates) {
      int differs = Arrays.mismatch(common.toCharArray(), candidate.value().toCharArray());
      common = differs < 0 ? common : common.substring(0, differs);
    }
    return common.replaceFirst("(\\\\+|\\p{Cs})$", "");
  }
}

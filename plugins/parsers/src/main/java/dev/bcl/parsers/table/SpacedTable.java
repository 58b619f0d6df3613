package dev.bcl.parsers.table;

import dev.bcl.api.value.Row;
import dev.bcl.parsers.reading.Columns;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Schema;
import dev.bcl.parsers.reading.Word;
import dev.bcl.parsers.reading.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a table that has only white space between them. */
final class SpacedTable {
  private static final Regex WIDE_GAP = Regex.of("\\s{2,}");

  private SpacedTable() {}

  /** What cuts a line, judging by the heading, the rule under it and the first lines. */
  static Function<String, Row.Builder> cutter(
      String heading, @Nullable String rule, List<String> sample, Schema schema) {
    List<String> tabbed = atTabs(heading);
    if (tabbed.size() > 1
        && sample.stream().allMatch(line -> atTabs(line).size() == tabbed.size())) {
      List<String> names = Words.distinct(tabbed.stream().map(schema::name).toList());
      return line -> schema.row(names, atTabs(line));
    }
    List<Word> words = Word.in(heading);
    if (rule != null && Word.in(rule).size() > 1) {
      return new Columns(overRule(words, Word.in(rule)), schema)::row;
    }
    if (isOneWordEach(heading, words.size(), sample)) {
      List<String> names = schema.names(heading);
      return line -> schema.row(names, Words.split(line, names.size()));
    }
    return new Columns(labels(words, sample.stream().map(Word::in).toList()), schema)::row;
  }

  private static List<String> atTabs(String line) {
    return Arrays.stream(line.split("\t", -1)).map(String::strip).toList();
  }

  /**
   * Whether every line has as many words as the heading, and wide gaps do not group them another
   * way.
   */
  private static boolean isOneWordEach(String heading, int count, List<String> sample) {
    int groups = groups(heading);
    return !sample.isEmpty()
        && sample.stream().allMatch(line -> Words.split(line).size() == count)
        && (groups == 1
            || groups == count
            || sample.stream().anyMatch(line -> groups(line) != groups));
  }

  private static int groups(String line) {
    return WIDE_GAP.split(line.strip()).size();
  }

  private static List<Word> overRule(List<Word> words, List<Word> strokes) {
    List<Word> labels = new ArrayList<>();
    int next = 0;
    for (int i = 0; i < strokes.size(); i++) {
      int limit = i + 1 < strokes.size() ? strokes.get(i + 1).start() : Integer.MAX_VALUE;
      StringJoiner text = new StringJoiner(" ");
      while (next < words.size() && words.get(next).end() <= limit) {
        text.add(words.get(next++).text());
      }
      labels.add(new Word(text.toString(), strokes.get(i).start(), strokes.get(i).end(), 0));
    }
    return labels;
  }

  private static List<Word> labels(List<Word> words, List<List<Word>> lines) {
    List<Word> labels = new ArrayList<>();
    for (Word word : words) {
      int last = labels.size() - 1;
      if (last >= 0
          && word.start() - labels.get(last).end() == 1
          && !headTwoColumns(labels.get(last), word, lines)) {
        labels.set(last, labels.get(last).joining(word));
      } else {
        labels.add(word);
      }
    }
    return labels;
  }

  /**
   * Words one space apart head two columns if each has cells of its own and few cells run across
   * the gap.
   */
  private static boolean headTwoColumns(Word left, Word right, List<List<Word>> lines) {
    long across = count(lines, word -> word.start() <= left.end() && word.end() > left.end());
    long underLeft = count(lines, word -> word.end() <= left.end() && word.linesUpWith(left));
    long underRight =
        count(lines, word -> word.start() >= right.start() && word.linesUpWith(right));
    return Math.min(underLeft, underRight) > across;
  }

  private static long count(List<List<Word>> lines, Predicate<Word> test) {
    return lines.stream().filter(line -> line.stream().anyMatch(test)).count();
  }
}

package dev.bcl.console.expansion;

import dev.bcl.api.BclException;
import dev.bcl.console.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Expands {@code {a,b}} and {@code {1..5}}. */
final class Braces {
  static final int MOST_WORDS = 100_000;
  private static final int MOST_BRACES = 500;
  private static final Pattern RANGE =
      Pattern.compile(
          "(?:(-?\\d{1,15})\\.\\.(-?\\d{1,15})|([a-zA-Z])\\.\\.([a-zA-Z]))(?:\\.\\.-?(\\d{1,9}))?");

  private final List<List<Word.Part>> words = new ArrayList<>();

  private Braces() {}

  /** The words that some parts become. */
  static List<List<Word.Part>> expand(List<Word.Part> parts) {
    List<Word.Part> atoms = new ArrayList<>();
    for (Word.Part part : parts) {
      if (part instanceof Word.Literal literal && !literal.quoted()) {
        for (String piece : literal.text().split("(?=[{},])|(?<=[{},])")) {
          atoms.add(new Word.Literal(piece, false));
        }
      } else {
        atoms.add(part);
      }
    }
    if (atoms.stream().filter(atom -> bare(atom).equals("{")).count() > MOST_BRACES) {
      throw tooMany();
    }
    Braces braces = new Braces();
    braces.add(atoms, 0);
    return braces.words;
  }

  private void add(List<Word.Part> atoms, int from) {
    for (int open = from; open < atoms.size(); open++) {
      List<List<Word.Part>> choices = new ArrayList<>();
      int close = bare(atoms.get(open)).equals("{") ? choices(atoms, open, choices) : -1;
      if (close > 0) {
        for (List<Word.Part> choice : choices) {
          List<Word.Part> next = new ArrayList<>(atoms.subList(0, open));
          next.addAll(choice);
          next.addAll(atoms.subList(close + 1, atoms.size()));
          add(next, open);
        }
        return;
      }
    }
    if (words.size() == MOST_WORDS) {
      throw tooMany();
    }
    words.add(merged(atoms));
  }

  /**
   * Collects the choices of the braces that open at a place, and gives the place where they close,
   * or -1.
   */
  private static int choices(List<Word.Part> atoms, int open, List<List<Word.Part>> choices) {
    int depth = 0;
    int start = open + 1;
    for (int i = start; i < atoms.size(); i++) {
      String atom = bare(atoms.get(i));
      if (depth == 0 && (atom.equals(",") || atom.equals("}"))) {
        if (atom.equals("}") && choices.isEmpty()) {
          return i == open + 2 && range(bare(atoms.get(start)), choices) ? i : -1;
        }
        choices.add(atoms.subList(start, i));
        start = i + 1;
        if (atom.equals("}")) {
          return i;
        }
      } else {
        depth += atom.equals("{") ? 1 : atom.equals("}") ? -1 : 0;
      }
    }
    return -1;
  }

  private static boolean range(String text, List<List<Word.Part>> choices) {
    Matcher range = RANGE.matcher(text);
    if (!range.matches()) {
      return false;
    }
    boolean letters = range.group(1) == null;
    long first = letters ? range.group(3).charAt(0) : Long.parseLong(range.group(1));
    long last = letters ? range.group(4).charAt(0) : Long.parseLong(range.group(2));
    long step = range.group(5) == null ? 1 : Math.max(1, Long.parseLong(range.group(5)));
    boolean padded =
        !letters && (range.group(1).matches("-?0\\d+") || range.group(2).matches("-?0\\d+"));
    String format =
        padded ? "%0" + Math.max(range.group(1).length(), range.group(2).length()) + "d" : "%d";
    if (Math.abs(last - first) / step >= MOST_WORDS) {
      throw tooMany();
    }
    for (long done = 0; done <= Math.abs(last - first); done += step) {
      long item = first <= last ? first + done : first - done;
      choices.add(
          List.of(
              new Word.Literal(
                  letters
                      ? Character.toString((int) item)
                      : String.format(Locale.ROOT, format, item),
                  false)));
    }
    return true;
  }

  private static List<Word.Part> merged(List<Word.Part> atoms) {
    List<Word.Part> parts = new ArrayList<>();
    for (Word.Part atom : atoms) {
      String before = parts.isEmpty() ? "" : bare(parts.get(parts.size() - 1));
      if (before.isEmpty() || bare(atom).isEmpty()) {
        parts.add(atom);
      } else {
        parts.set(parts.size() - 1, new Word.Literal(before + bare(atom), false));
      }
    }
    return parts;
  }

  private static String bare(Word.Part part) {
    return part instanceof Word.Literal literal && !literal.quoted() ? literal.text() : "";
  }

  private static BclException tooMany() {
    return BclException.usage("these braces give more than the limit of 100,000 words");
  }
}

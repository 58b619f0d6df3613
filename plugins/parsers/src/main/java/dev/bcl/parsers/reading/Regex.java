package dev.bcl.parsers.reading;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A pattern for lines of output. It gives up on a line that would take very long to match. */
public final class Regex {
  /** No pattern here can take long over a line as short as this. */
  private static final int SHORT = 160;

  private static final int STEPS_FOR_ANY_LINE = 2_000_000;
  private static final int STEPS_FOR_A_CHARACTER = 50;

  private final Pattern pattern;

  private Regex(Pattern pattern) {
    this.pattern = pattern;
  }

  /** Compiles a pattern, whose dot matches any character: a name may hold line breaks. */
  public static Regex of(String regex) {
    return new Regex(Pattern.compile(regex, Pattern.DOTALL));
  }

  /** A matcher, whose methods throw {@link Malformed} when they give up. */
  public Matcher matcher(String text) {
    return pattern.matcher(text.length() <= SHORT ? text : new Metered(text));
  }

  /** Whether all of the text matches. */
  public boolean matches(String text) {
    return matcher(text).matches();
  }

  /** The parts between the matches, with the empty ones. */
  public List<String> split(String text) {
    return List.of(pattern.split(text, -1));
  }

  private static final class Metered implements CharSequence {
    private final String text;
    private long steps;

    Metered(String text) {
      this.text = text;
      this.steps = STEPS_FOR_ANY_LINE + (long) STEPS_FOR_A_CHARACTER * text.length();
    }

    @Override
    public char charAt(int index) {
      if (--steps < 0) {
        throw new Malformed("too long and irregular to read");
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}

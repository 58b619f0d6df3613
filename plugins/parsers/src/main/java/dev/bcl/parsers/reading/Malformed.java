package dev.bcl.parsers.reading;

import java.util.Objects;

/** A line does not have the form that was expected. The parser adds the line and its number. */
public final class Malformed extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Says what is wrong, in words that can stand before the line. */
  public Malformed(String why) {
    super(why, null, false, false);
  }

  /** The line is not the thing named. */
  public static Malformed expected(String what) {
    return new Malformed("expected " + what);
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNullElse(super.getMessage(), "");
  }
}

package dev.bcl.console.syntax;

/** A stretch of a script's text, with the name of its file, or empty text for none. */
public record Span(String file, String script, int start, int end) {
  /** The text of the stretch. */
  public String text() {
    return script.substring(start, end);
  }

  /** From this stretch's start to another's end. */
  public Span to(Span last) {
    return new Span(file, script, start, last.end);
  }
}

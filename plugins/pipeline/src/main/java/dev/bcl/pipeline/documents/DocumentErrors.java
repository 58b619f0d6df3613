package dev.bcl.pipeline.documents;

import dev.bcl.api.BclException;

/** The limits and the wording of errors that the document formats share. */
final class DocumentErrors {
  static final int DEEPEST_NESTING = 200;
  static final String TOO_DEEP = "nested deeper than the limit of " + DEEPEST_NESTING + " levels";

  private DocumentErrors() {}

  /** Lines and columns count from 1. */
  static BclException at(String name, int line, int column, String problem) {
    return BclException.failure(name + ": line " + line + ", column " + column + ": " + problem);
  }

  /** An error at the character that follows some text. */
  static BclException after(String name, String before, String problem) {
    int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
    return at(
        name,
        line,
        1 + before.codePointCount(before.lastIndexOf('\n') + 1, before.length()),
        problem);
  }
}

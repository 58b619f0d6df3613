package dev.bcl.pipeline.documents;

/** Reads the text of one literal or folded scalar. */
final class YamlBlockScalar {
  private final YamlCursor cursor;
  private final StringBuilder text = new StringBuilder();
  private boolean folds;
  private boolean lastLineFolds;
  private int pendingBreaks;

  YamlBlockScalar(YamlCursor cursor) {
    this.cursor = cursor;
  }

  String read(int parentIndent) {
    folds = cursor.charAt(cursor.at++) == '>';
    int stated = indentIndicator();
    boolean keeps = cursor.take('+');
    boolean strips = !keeps && cursor.take('-');
    stated = stated == 0 ? indentIndicator() : stated;
    cursor.endLine();
    cursor.take('\n');
    lines(stated > 0 ? Math.max(parentIndent, 0) + stated : detectIndent(parentIndent));
    int breaks = keeps ? pendingBreaks : strips || text.isEmpty() ? 0 : Math.min(pendingBreaks, 1);
    return text + "\n".repeat(breaks);
  }

  private int indentIndicator() {
    return cursor.peek() >= '1' && cursor.peek() <= '9' ? cursor.charAt(cursor.at++) - '0' : 0;
  }

  private int detectIndent(int parentIndent) {
    int start = cursor.at;
    while (cursor.peek() == ' ' || cursor.peek() == '\n') {
      cursor.at++;
    }
    int indent =
        cursor.isDocumentEnd() || cursor.column() <= parentIndent
            ? Integer.MAX_VALUE
            : cursor.column();
    cursor.at = start;
    return indent;
  }

  private void lines(int indent) {
    while (!cursor.isDocumentEnd()) {
      int start = cursor.at;
      while (cursor.at - start < indent && cursor.peek() == ' ') {
        cursor.at++;
      }
      if (cursor.at - start < indent && cursor.peek() != '\n' && cursor.peek() != YamlCursor.END) {
        return;
      }
      String line = cursor.restOfLine();
      if (!line.isEmpty()) {
        append(line);
      }
      pendingBreaks += cursor.take('\n') || line.isBlank() ? 1 : 0;
    }
  }

  private void append(String line) {
    boolean lineFolds = folds && !YamlCursor.isSpace(line.charAt(0));
    if (lineFolds && lastLineFolds) {
      text.append(pendingBreaks == 1 ? " " : "\n".repeat(pendingBreaks - 1));
    } else {
      text.append("\n".repeat(pendingBreaks));
    }
    text.append(line);
    pendingBreaks = 0;
    lastLineFolds = lineFolds;
  }
}

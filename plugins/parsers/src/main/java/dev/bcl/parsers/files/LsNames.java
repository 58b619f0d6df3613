package dev.bcl.parsers.files;

import dev.bcl.parsers.reading.Dialect;
import dev.bcl.parsers.reading.Escapes;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;

/**
 * Undoes the quoting in one run of ls. Asked to, GNU's quotes every name as C does. A stored
 * response may hold what it wrote to a terminal instead: a shell's quotes, padding and columns.
 */
final class LsNames {
  private static final Regex STRING = Regex.of(Escapes.STRING);

  private final Input in;
  private boolean allQuoted = true;

  LsNames(Input in) {
    this.in = in;
  }

  /** The name on a line of the short format. */
  String alone(String line) {
    boolean columns = line.contains("\t") || (in.dialect() == Dialect.GNU && line.contains("  "));
    if (columns && in.isLive() && !in.arguments().has("-1") && !isOneString(line)) {
      throw new Malformed("ls wrote columns for a terminal, so run it again into the pipe");
    }
    return read(line);
  }

  /** The name that ls wrote as this text. */
  String read(String text) {
    allQuoted &= isOneString(text);
    return unquoted(text);
  }

  /** The same, for text that may prove to be no name. */
  String unquoted(String text) {
    if (in.dialect() == Dialect.GNU && !text.startsWith("\"")) {
      return Escapes.unquoteShell(text.startsWith(" ") ? text.substring(1) : text);
    }
    return in.dialect() == Dialect.GNU || (in.isLive() && allQuoted) ? Escapes.unquote(text) : text;
  }

  private static boolean isOneString(String text) {
    return STRING.matches(text);
  }
}

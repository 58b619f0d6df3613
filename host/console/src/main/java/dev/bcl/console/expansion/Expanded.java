package dev.bcl.console.expansion;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.bcl.api.text.ShellWords;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.verb.Argument;
import dev.bcl.console.session.Cancellation;
import dev.bcl.console.syntax.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One argument after expansion, before any glob is matched.
 *
 * @param base the directory in which it resolves as a path
 * @param pattern its glob, with quoted characters escaped; null if it has none
 */
public record Expanded(
    String text, Value value, Path base, Kind kind, @Nullable String pattern, Span span)
    implements Argument {
  /** How an argument came about. */
  public enum Kind {
    /** Typed with no quotes. */
    BARE,
    /** Typed with an unquoted dash in front, so that it may be an option. */
    DASHED,
    /** Typed with quotes. */
    QUOTED,
    /** From a variable, a substitution, a glob or a pipe: data, and never an option. */
    DATA,
    /** Marks the place of a word that expanded to no argument at all. */
    NOTHING
  }

  /** A finished word of any kind. */
  public static Expanded of(String text, Kind kind, Path base, Span span) {
    return new Expanded(text, new Value.Text(text), base, kind, null, span);
  }

  /** Whether this only marks a place. */
  public boolean isNothing() {
    return kind == Kind.NOTHING;
  }

  /** The files that it matches, perhaps none; itself if it is no glob. */
  public List<Expanded> matches(Cancellation cancellation) {
    if (pattern == null) {
      return isNothing() ? List.of() : List.of(this);
    }
    List<Expanded> files = new ArrayList<>();
    for (String file : new Glob(base, cancellation).matches(pattern)) {
      files.add(of(file, Kind.DATA, base, span));
    }
    // A name such as "[draft].txt" is far likelier to be meant as it stands than to mean nothing.
    return files.isEmpty() && Files.exists(path(), NOFOLLOW_LINKS)
        ? List.of(of(text, Kind.DATA, base, span))
        : files;
  }

  /** Source text that gives this argument again. */
  public String source() {
    if (isNothing()) {
      return "$()";
    }
    boolean plain =
        (kind == Kind.BARE || kind == Kind.DASHED || (kind == Kind.DATA && !text.startsWith("-")))
            && (ShellWords.quote(text).equals(text) || text.equals("="));
    if (plain) {
      return text;
    }
    int equals = kind == Kind.DASHED ? text.indexOf('=') + 1 : 0;
    return text.substring(0, equals) + "'" + text.substring(equals).replace("'", "'\\''") + "'";
  }

  @Override
  public Optional<Row> row() {
    return value instanceof Row row ? Optional.of(row) : Optional.empty();
  }

  @Override
  public Path path() {
    return base.resolve(text);
  }

  @Override
  public boolean isQuoted() {
    return kind == Kind.QUOTED;
  }

  @Override
  public boolean isData() {
    return kind == Kind.DATA;
  }

  @Override
  public String typed() {
    return kind == Kind.QUOTED && !span.text().contains("$") ? span.text() : text;
  }
}

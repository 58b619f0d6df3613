package dev.bcl.console.syntax;

import dev.bcl.console.spi.Selector;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a word that starts with {@code !} as a selector, if all of it is one. */
final class SelectorReader {
  private static final Pattern SELECTOR =
      Pattern.compile(
          "!(?:(?<last>!)|-(?<back>[1-9][0-9]{0,8})|\"(?<double>[^\"\\n]++)\"|'(?<single>[^'\\n]++)'|(?<name>[\\p{L}\\p{N}_][\\p{L}\\p{N}_+-]*+))"
              + "(?:\\[-(?<nth>[1-9][0-9]{0,8})\\])?"
              + "(?:\\.(?<field>(?:[^\\s;&|<>()\"'$`\\\\]++|\"[^\"\\n]*+\")*+))?");

  private final Cursor cursor;

  SelectorReader(Cursor cursor) {
    this.cursor = cursor;
  }

  Optional<Selector> read(String stops) {
    Matcher match = SELECTOR.matcher(cursor.text).region(cursor.at, cursor.text.length());
    if (!match.lookingAt()
        || (match.end() < cursor.text.length()
            && stops.indexOf(cursor.text.charAt(match.end())) < 0)) {
      return Optional.empty();
    }
    cursor.at = match.end();
    String field = Objects.requireNonNullElse(match.group("field"), "");
    long nth = match.group("nth") == null ? 1 : Long.parseLong(match.group("nth"));
    if (match.group("last") != null || match.group("back") != null) {
      return Optional.of(
          new Selector(
              Selector.Kind.LAST,
              "",
              match.group("back") == null ? nth : Long.parseLong(match.group("back")),
              field));
    }
    String name = match.group("name");
    if (name == null) {
      String words = Objects.requireNonNullElse(match.group("double"), match.group("single"));
      return Optional.of(
          new Selector(Selector.Kind.NAMED, words.strip().replaceAll("\\s+", " "), nth, field));
    }
    if (name.matches("[0-9]{1,18}")) {
      return Optional.of(new Selector(Selector.Kind.ID, "", Long.parseLong(name), field));
    }
    Selector.Kind kind =
        name.equals("error")
            ? Selector.Kind.ERROR
            : name.equals("same") ? Selector.Kind.SAME : Selector.Kind.NAMED;
    return Optional.of(new Selector(kind, name, nth, field));
  }
}

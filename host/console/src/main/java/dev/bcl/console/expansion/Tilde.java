package dev.bcl.console.expansion;

import dev.bcl.api.value.Value;
import dev.bcl.console.session.Session;
import dev.bcl.console.syntax.Parser;
import dev.bcl.console.syntax.Word;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Expands a leading {@code ~} or {@code ~user}. */
public final class Tilde {
  private Tilde() {}

  /** The text of a word that needs no look-up but its tilde. */
  public static Optional<String> constant(Word word, Session session) {
    return new Word(expand(word.parts(), session), word.span()).constant();
  }

  /**
   * As in bash, a tilde also expands after the equals sign of a word that looks like an assignment.
   */
  static List<Word.Part> expand(List<Word.Part> parts, Session session) {
    if (parts.isEmpty()
        || !(parts.get(0) instanceof Word.Literal first)
        || first.quoted()
        || first.text().indexOf('~') < 0) {
      return parts;
    }
    String text = first.text();
    int tilde = text.indexOf('~');
    int slash = text.indexOf('/', tilde);
    boolean leads =
        tilde == 0
            || (text.charAt(tilde - 1) == '=' && Parser.isName(text.substring(0, tilde - 1)));
    Optional<String> home =
        !leads || (slash < 0 && parts.size() > 1)
            ? Optional.empty()
            : homeOf(text.substring(tilde + 1, slash < 0 ? text.length() : slash), session);
    if (home.isEmpty()) {
      return parts;
    }
    List<Word.Part> expanded = new ArrayList<>(parts);
    expanded.set(0, new Word.Literal(text.substring(0, tilde) + home.get(), true));
    if (slash >= 0) {
      expanded.add(1, new Word.Literal(text.substring(slash), false));
    }
    return expanded;
  }

  private static Optional<String> homeOf(String user, Session session) {
    if (user.isEmpty()) {
      return Optional.of(session.home().toString());
    }
    if (user.equals("+") || user.equals("-")) {
      return session.variable(user.equals("+") ? "PWD" : "OLDPWD").map(Value::text);
    }
    try (Stream<String> accounts = Files.lines(Path.of("/etc/passwd"))) {
      return accounts
          .map(line -> line.split(":"))
          .filter(fields -> fields.length > 5 && fields[0].equals(user))
          .map(fields -> fields[5])
          .findFirst();
    } catch (IOException | UncheckedIOException noAccounts) {
      return Optional.empty();
    }
  }
}

package dev.bcl.files.commands;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.NativeCommand;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A PowerShell command, since Windows has no programs of its own for most work on files. Every name
 * is a literal.
 */
public record Cmdlet(List<String> words) {
  /** Starts with a cmdlet's name. */
  public static Cmdlet named(String name) {
    return new Cmdlet(List.of(name));
  }

  /** Adds words that are BCL's own, never a user's. */
  public Cmdlet then(String... fixed) {
    return new Cmdlet(Stream.concat(words.stream(), Stream.of(fixed)).toList());
  }

  /** Adds such words if a condition holds. */
  public Cmdlet when(boolean condition, String... fixed) {
    return condition ? then(fixed) : this;
  }

  /** Adds a parameter with a user's text. */
  public Cmdlet with(String parameter, String text) {
    return then(parameter, literal(text));
  }

  /** Adds the files to act on, which are not taken as patterns. */
  public Cmdlet on(List<Target> targets) {
    return then(
        "-LiteralPath",
        targets.stream().map(target -> literal(target.word())).collect(Collectors.joining(",")));
  }

  /** The command that runs it. */
  public NativeCommand command() {
    return NativeCommand.of("powershell", "-NoProfile", "-NonInteractive", "-Command").args(words);
  }

  /** PowerShell also takes the typographic single quotes for quotes. */
  private static String literal(String text) {
    if (text.contains("\"")) {
      throw BclException.usage("on Windows, no name can hold a double quote: " + text);
    }
    return "'" + text.replaceAll("['‘’‚‛]", "$0$0") + "'";
  }
}

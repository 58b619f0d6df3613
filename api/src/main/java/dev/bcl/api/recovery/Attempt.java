package dev.bcl.api.recovery;

import dev.bcl.api.BclException;
import dev.bcl.api.CommandResult;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.text.TerminalText;
import java.util.List;

/**
 * One recorded command: a native one, as typed or as a verb's step, or a verb that failed inside
 * BCL.
 */
public final class Attempt {
  private final NativeCommand command;
  private final CommandResult result;
  private final String verb;
  private final String errorCode;

  private Attempt(NativeCommand command, CommandResult result, String verb, String errorCode) {
    this.command = command;
    this.result = result;
    this.verb = verb;
    this.errorCode = errorCode;
  }

  /** A command and what it did. Terminal escapes are taken out of the output. */
  public static Attempt of(NativeCommand command, CommandResult result) {
    return new Attempt(
        command,
        new CommandResult(
            result.exitCode(),
            TerminalText.stripEscapes(result.stdout()),
            TerminalText.stripEscapes(result.stderr())),
        "",
        "");
  }

  /** The same attempt as part of a verb, written {@code REPO PUSH}. */
  public Attempt byVerb(String nounAndVerb) {
    return new Attempt(command, result, nounAndVerb, errorCode);
  }

  /** The same attempt, ended by an error of BCL's own. */
  public Attempt withErrorCode(String code) {
    return new Attempt(command, result, verb, code);
  }

  /**
   * The command, ready to be run again or changed. A leading {@code sudo} has become its elevation,
   * and {@code VAR=x} its environment. For an error inside a verb, it holds the class, the verb and
   * the arguments, and cannot be run.
   */
  public NativeCommand command() {
    return command;
  }

  /** The program's name without its path. */
  public String program() {
    return NativeCommand.programName(command.argv().get(0));
  }

  /** The words after the program. */
  public List<String> arguments() {
    return command.argv().subList(1, command.argv().size());
  }

  /** The exit status. */
  public int exitCode() {
    return result.exitCode();
  }

  /** Standard output, perhaps with its middle left out. It may be in any language. */
  public String stdout() {
    return result.stdout();
  }

  /** Standard error, perhaps with its middle left out. It may be in any language. */
  public String stderr() {
    return result.stderr();
  }

  /** The class and verb that ran it; empty text for a command typed natively. */
  public String verb() {
    return verb;
  }

  /**
   * The {@link BclException#code()} of an error of BCL's own, or empty text. The host's are {@code
   * not-found}, {@code not-executable}, {@code cannot-start} and {@code redirection}, for which the
   * command is {@code > FILE}.
   */
  public String errorCode() {
    return errorCode;
  }
}

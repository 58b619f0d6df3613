package dev.bcl.api.format;

import dev.bcl.api.plan.NativeCommand;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One way to get values from a native command. Immutable. */
public final class Reading {
  private final String name;
  private final Decoder decoder;
  private String reason = "";
  private UnaryOperator<NativeCommand> preparation = command -> command;
  private boolean changesFormat;
  private @Nullable NativeCommand converter;

  private Reading(String name, Decoder decoder) {
    this.name = name;
    this.decoder = decoder;
  }

  /** Reads the output as it is. Rows with no type are given the program's name as their type. */
  public static Reading of(String name, Decoder decoder) {
    return new Reading(name, decoder);
  }

  /** Says why this way applies. */
  public Reading because(String why) {
    Reading next = copy();
    next.reason = why;
    return next;
  }

  /**
   * Adjusts the command in a way that keeps its format, such as its locale. Output stored without
   * it is read too.
   */
  public Reading preferring(UnaryOperator<NativeCommand> change) {
    Reading next = copy();
    next.preparation = change;
    return next;
  }

  /**
   * Makes the command print another format, by a flag or a variable. Output stored without it is
   * not read.
   */
  public Reading requiring(UnaryOperator<NativeCommand> change) {
    Reading next = preferring(change);
    next.changesFormat = true;
    return next;
  }

  /** Pipes the output through a program before it is decoded. */
  public Reading through(NativeCommand program) {
    Reading next = copy();
    next.converter = program;
    return next;
  }

  /** The name that the user sees. */
  public String name() {
    return name;
  }

  /** Why it applies, or empty text. */
  public String reason() {
    return reason;
  }

  /** What reads the bytes. */
  public Decoder decoder() {
    return decoder;
  }

  /** The command as it should be run. */
  public NativeCommand prepare(NativeCommand command) {
    return preparation.apply(command);
  }

  /** Whether it can only read the output of the prepared command. */
  public boolean changesFormat() {
    return changesFormat;
  }

  /** The program between the command and the decoder. */
  public Optional<NativeCommand> converter() {
    return Optional.ofNullable(converter);
  }

  private Reading copy() {
    Reading copy = new Reading(name, decoder);
    copy.reason = reason;
    copy.preparation = preparation;
    copy.changesFormat = changesFormat;
    copy.converter = converter;
    return copy;
  }
}

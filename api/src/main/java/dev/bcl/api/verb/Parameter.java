package dev.bcl.api.verb;

import dev.bcl.api.assist.Completer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An option or an argument, and the key to its value in a {@link Call}. Immutable. Names are lower
 * case with dashes; {@code help}, {@code dry-run}, {@code yes} and {@code plan-for} are the host's.
 *
 * @param <T> the type of one value
 */
public final class Parameter<T> {
  /** How a parameter is written. */
  public enum Form {
    /** {@code --name}, or {@code --name=false}. */
    FLAG,
    /** {@code --name value}. */
    OPTION,
    /** By position, or as {@code --name value}. */
    ARGUMENT,
    /** All further words, options too, from its own first word or from {@code --} on. */
    REST
  }

  private final String name;
  private final Form form;
  private final ParameterType<T> type;
  private final String help;
  private boolean required;
  private boolean repeated;
  private @Nullable T fallback;
  private List<String> aliases = List.of();
  private @Nullable String completer;

  private Parameter(String name, Form form, ParameterType<T> type, String help) {
    this.name = name;
    this.form = form;
    this.type = type;
    this.help = help;
  }

  /** A switch, false unless it is given. */
  public static Parameter<Boolean> flag(String name, String help) {
    return new Parameter<>(name, Form.FLAG, ParameterType.BOOLEAN, help).orElse(false);
  }

  /** An option with a value, which may be left out. */
  public static <T> Parameter<T> option(String name, ParameterType<T> type, String help) {
    return new Parameter<>(name, Form.OPTION, type, help);
  }

  /** A required argument. */
  public static <T> Parameter<T> argument(String name, ParameterType<T> type, String help) {
    return new Parameter<>(name, Form.ARGUMENT, type, help).required();
  }

  /**
   * The rest of the line, for another command. Globs in it expand as for a native command. Read it
   * with {@link Call#all}.
   */
  public static Parameter<String> rest(String name, String help) {
    return new Parameter<>(name, Form.REST, ParameterType.TEXT, help).repeated();
  }

  /** It must be given. At a terminal the host asks for it. */
  public Parameter<T> required() {
    Parameter<T> next = copy();
    next.required = true;
    return next;
  }

  /** It may be left out. Read it with {@link Call#find}. */
  public Parameter<T> optional() {
    Parameter<T> next = copy();
    next.required = false;
    return next;
  }

  /** It may be left out, and then has this value. */
  public Parameter<T> orElse(T value) {
    Parameter<T> next = optional();
    next.fallback = value;
    return next;
  }

  /** It may be given many times. Read it with {@link Call#all}. */
  public Parameter<T> repeated() {
    Parameter<T> next = copy();
    next.repeated = true;
    return next;
  }

  /** Sets its other names. One of a single letter is written with one dash. */
  public Parameter<T> alias(String... names) {
    Parameter<T> next = copy();
    next.aliases = List.of(names);
    return next;
  }

  /** Names the {@link Completer} for its values. Choices and paths complete by themselves. */
  public Parameter<T> completedBy(String completerName) {
    Parameter<T> next = copy();
    next.completer = completerName;
    return next;
  }

  /** The name, without dashes in front. */
  public String name() {
    return name;
  }

  /** How it is written. */
  public Form form() {
    return form;
  }

  /** What its values are. */
  public ParameterType<T> type() {
    return type;
  }

  /** One sentence for HELP and completion. */
  public String help() {
    return help;
  }

  /** Whether it must be given. */
  public boolean isRequired() {
    return required;
  }

  /** Whether it takes many values. */
  public boolean isRepeated() {
    return repeated;
  }

  /** Its value when it is left out. */
  public Optional<T> fallback() {
    return Optional.ofNullable(fallback);
  }

  /** Its other names. */
  public List<String> aliases() {
    return aliases;
  }

  /** The name of its completer. */
  public Optional<String> completer() {
    return Optional.ofNullable(completer);
  }

  private Parameter<T> copy() {
    Parameter<T> copy = new Parameter<>(name, form, type, help);
    copy.required = required;
    copy.repeated = repeated;
    copy.fallback = fallback;
    copy.aliases = aliases;
    copy.completer = completer;
    return copy;
  }
}

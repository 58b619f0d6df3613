package dev.bcl.api.plan;

import dev.bcl.api.CommandResult;
import dev.bcl.api.format.Decoder;
import dev.bcl.api.text.ShellWords;
import dev.bcl.api.verb.Signature;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A program with its arguments, which reach it as they are and never through a shell. Immutable:
 * each method that sets something gives a new command.
 */
public final class NativeCommand implements Step {
  /** What the command reads and where it writes. */
  public enum Streams {
    /** It shares the shell's standard input, and its output is recorded. */
    SHARED,
    /** It reads what is piped into its verb, which has {@link Signature.Trait#READS_INPUT}. */
    PIPED_INPUT,
    /** As {@link #PIPED_INPUT}, and it takes the terminal over, so its output is not recorded. */
    INTERACTIVE,
    /** Its standard output is not shown or passed on. */
    QUIET
  }

  /** Judges a finished command, for programs whose exit status does not tell. */
  @ConsumerType
  @FunctionalInterface
  public interface Verdict {
    /** Why the command failed, or empty. Long output is given with its middle left out. */
    Optional<String> failure(CommandResult result);
  }

  private List<String> argv;
  private String description = "";
  private Map<String, String> environment = Map.of();
  private Set<String> unset = Set.of();
  private @Nullable Path directory;
  private Set<Integer> accepted = Set.of(0);
  private boolean elevated;
  private @Nullable Duration timeLimit;
  private @Nullable String input;
  private Streams streams = Streams.SHARED;
  private @Nullable Decoder decoder;
  private List<String> parsedAs = List.of();
  private List<Effect> effects = List.of();
  private @Nullable Predicate<String> noise;
  private @Nullable Verdict verdict;

  private NativeCommand(List<String> argv) {
    if (argv.isEmpty()) {
      throw new IllegalArgumentException("a command needs a program");
    }
    this.argv = List.copyOf(argv);
  }

  /** A program, by name or path, and its arguments. */
  public static NativeCommand of(String... argv) {
    return new NativeCommand(List.of(argv));
  }

  /** A program, by name or path, and its arguments. */
  public static NativeCommand of(List<String> argv) {
    return new NativeCommand(argv);
  }

  /** The name by which parsers and recipes know a program, however its path was typed. */
  public static String programName(String program) {
    String name =
        program.substring(Math.max(program.lastIndexOf('/'), program.lastIndexOf('\\')) + 1);
    return name.regionMatches(true, name.length() - 4, ".exe", 0, 4)
        ? name.substring(0, name.length() - 4)
        : name;
  }

  /** Adds arguments. */
  public NativeCommand args(String... more) {
    return args(List.of(more));
  }

  /** Adds arguments. */
  public NativeCommand args(List<String> more) {
    List<String> all = new ArrayList<>(argv);
    all.addAll(more);
    return argv(all);
  }

  /** Adds arguments if a condition holds. */
  public NativeCommand argsIf(boolean condition, String... more) {
    return condition ? args(more) : this;
  }

  /** Replaces the program and all arguments, and keeps the rest. */
  public NativeCommand argv(List<String> words) {
    NativeCommand next = copy();
    next.argv = of(words).argv;
    return next;
  }

  /** The program and its arguments, without any elevation. */
  public List<String> argv() {
    return argv;
  }

  /** Says what the step does. */
  public NativeCommand describedAs(String text) {
    NativeCommand next = copy();
    next.description = text;
    return next;
  }

  @Override
  public String description() {
    return description.isEmpty() ? "run " + programName(argv.get(0)) : description;
  }

  /** Sets a variable for this command alone. */
  public NativeCommand env(String name, String value) {
    Map<String, String> all = new LinkedHashMap<>(environment);
    all.put(name, value);
    NativeCommand next = copy();
    next.environment = Collections.unmodifiableMap(all);
    return next;
  }

  /** The variables that are set for it. */
  public Map<String, String> environment() {
    return environment;
  }

  /** Keeps inherited variables from this command. */
  public NativeCommand withoutEnv(String... names) {
    Set<String> all = new HashSet<>(unset);
    all.addAll(List.of(names));
    NativeCommand next = copy();
    next.unset = Set.copyOf(all);
    return next;
  }

  /** The variables that it does not inherit. */
  public Set<String> unsetVariables() {
    return unset;
  }

  /** Asks for English messages and plain numbers and dates, while names stay UTF-8. */
  public NativeCommand untranslated() {
    return env("LC_ALL", "C.UTF-8").env("LANGUAGE", "");
  }

  /** Runs it in another directory. */
  public NativeCommand in(Path folder) {
    NativeCommand next = copy();
    next.directory = folder;
    return next;
  }

  /** Its directory, unless that is the working directory. */
  public Optional<Path> directory() {
    return Optional.ofNullable(directory);
  }

  /** Sets the exit statuses that mean success. */
  public NativeCommand accepting(Integer... exitCodes) {
    NativeCommand next = copy();
    next.accepted = Set.copyOf(List.of(exitCodes));
    return next;
  }

  /** The exit statuses that mean success. */
  public Set<Integer> acceptedExitCodes() {
    return accepted;
  }

  /** Says whether it needs root. The host adds {@code sudo} unless the user is root. */
  public NativeCommand elevated(boolean needed) {
    NativeCommand next = copy();
    next.elevated = needed;
    return next;
  }

  /** Whether it needs root. */
  public boolean isElevated() {
    return elevated;
  }

  /** Ends it, with exit status 124, after a time. */
  public NativeCommand timeLimit(Duration limit) {
    NativeCommand next = copy();
    next.timeLimit = limit;
    return next;
  }

  /** Its time limit. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** Gives it this text as standard input. */
  public NativeCommand input(String text) {
    NativeCommand next = copy();
    next.input = text;
    return next;
  }

  /** The text for its standard input. */
  public Optional<String> input() {
    return Optional.ofNullable(input);
  }

  /** Sets what it reads and where it writes. */
  public NativeCommand streams(Streams use) {
    NativeCommand next = copy();
    next.streams = use;
    return next;
  }

  /** What it reads and where it writes. */
  public Streams streams() {
    return streams;
  }

  /**
   * Sets how its output becomes values when a verb reads it. Without this, the installed parsers
   * are asked.
   */
  public NativeCommand parsedBy(Decoder parser) {
    NativeCommand next = copy();
    next.decoder = parser;
    return next;
  }

  /** Its own parser. */
  public Optional<Decoder> decoder() {
    return Optional.ofNullable(decoder);
  }

  /**
   * Has its output parsed as that of the command that it wraps, which must be the end of its
   * arguments.
   */
  public NativeCommand parsedAs(List<String> inner) {
    NativeCommand next = copy();
    next.parsedAs = List.copyOf(inner);
    return next;
  }

  /** The command that it wraps, or an empty list. */
  public List<String> parsedAs() {
    return parsedAs;
  }

  /** Sets its effects. */
  public NativeCommand effects(List<Effect> changes) {
    NativeCommand next = copy();
    next.effects = List.copyOf(changes);
    return next;
  }

  @Override
  public List<Effect> effects() {
    return effects;
  }

  /** Hides the lines of stderr that match, such as a banner. They are still recorded. */
  public NativeCommand hidingErrors(Predicate<String> line) {
    NativeCommand next = copy();
    next.noise = line;
    return next;
  }

  /** Which lines of stderr are hidden. */
  public Optional<Predicate<String>> hiddenErrors() {
    return Optional.ofNullable(noise);
  }

  /** Lets it fail though its exit status is accepted. */
  public NativeCommand judgedBy(Verdict judge) {
    NativeCommand next = copy();
    next.verdict = judge;
    return next;
  }

  /** Its judge. */
  public Optional<Verdict> verdict() {
    return Optional.ofNullable(verdict);
  }

  @Override
  public String toString() {
    return ShellWords.join(argv);
  }

  private NativeCommand copy() {
    NativeCommand copy = new NativeCommand(argv);
    copy.description = description;
    copy.environment = environment;
    copy.unset = unset;
    copy.directory = directory;
    copy.accepted = accepted;
    copy.elevated = elevated;
    copy.timeLimit = timeLimit;
    copy.input = input;
    copy.streams = streams;
    copy.decoder = decoder;
    copy.parsedAs = parsedAs;
    copy.effects = effects;
    copy.noise = noise;
    copy.verdict = verdict;
    return copy;
  }
}

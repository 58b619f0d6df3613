package dev.bcl.adapters.flags;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.adapters.reading.Formats;
import dev.bcl.api.text.ShellWords;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A table of commands that is kept as data beside this class, and read at first need. */
public final class CommandTable {
  /** The programs that can print JSON. */
  public static final CommandTable JSON_FLAGS = new CommandTable("json-flags.txt");

  /** The commands that jc reads. */
  public static final CommandTable JC = new CommandTable("jc.txt");

  /** An entry as PARSER LIST shows it: its name, its program, and the words that it adds. */
  public record Summary(String name, String program, String addition) {}

  private final String resource;
  private List<Stanza> entries = List.of();

  private CommandTable(String resource) {
    this.resource = resource;
  }

  /** All entries. */
  public List<Summary> summaries() {
    return entries().stream()
        .map(
            entry ->
                new Summary(
                    entry.name(),
                    entry.words("programs").get(0),
                    entry.text("add").isEmpty() ? "" : ShellWords.join(entry.phrases("add"))))
        .toList();
  }

  /** The default columns of a type of row, or none. */
  public List<String> columns(String type) {
    return named(type).map(entry -> entry.words("view")).orElse(List.of());
  }

  /** The options of a program that are known to take the next word as their value. */
  public Set<String> valuedOptions(String program) {
    return entries().stream()
        .filter(entry -> entry.lists("programs", program))
        .map(
            entry ->
                entry.words("options").stream()
                    .filter(option -> option.endsWith("="))
                    .map(option -> option.substring(0, option.length() - 1))
                    .collect(Collectors.toSet()))
        .reduce((shared, own) -> shared.stream().filter(own::contains).collect(Collectors.toSet()))
        .orElse(Set.of());
  }

  /** The name of the entry that serves a command line. */
  public Optional<String> nameOf(List<String> argv) {
    return match(argv).map(match -> match.entry().name());
  }

  /** The option by which a command line that an entry serves has chosen its own format. */
  public Optional<String> formatOption(List<String> argv) {
    return match(argv).flatMap(Match::chosenFormat).map(Arguments.Option::name);
  }

  /** The program whose command gives a type of row. */
  public Optional<String> programOf(String type) {
    return named(type).map(entry -> entry.words("programs").get(0));
  }

  private Optional<Stanza> named(String type) {
    return entries().stream().filter(entry -> entry.name().equals(type)).findFirst();
  }

  Optional<Match> match(List<String> argv) {
    List<String> command = withoutPython(argv);
    return entries().stream().flatMap(entry -> Match.of(entry, command).stream()).findFirst();
  }

  /** {@code python3 -m pip list} is {@code pip list}. */
  private static List<String> withoutPython(List<String> argv) {
    return Commands.startsWith(Commands.arguments(argv), List.of("-m", "pip"))
            && Commands.program(argv).matches("py|python[0-9.]*")
        ? argv.subList(2, argv.size())
        : argv;
  }

  private synchronized List<Stanza> entries() {
    if (entries.isEmpty()) {
      entries = Stanza.parse(Formats.resource(CommandTable.class, resource));
    }
    return entries;
  }
}

package dev.bcl.declarative.verb;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.declarative.document.Template;
import dev.bcl.declarative.parameter.ParameterSpec;
import dev.bcl.declarative.parameter.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts the words of one native command in order. */
final class CommandLine {
  /** The placeholder for all the parameters that the command does not place itself. */
  static final String PARAMETERS = "parameters";

  private final Settings settings;
  private final Function<String, List<String>> values;
  private final Context context;
  private final List<String> argv = new ArrayList<>();

  private CommandLine(Settings settings, Function<String, List<String>> values, Context context) {
    this.settings = settings;
    this.values = values;
    this.context = context;
  }

  /** The main command. Unplaced parameters follow the fixed words, and then unplaced instances. */
  static List<String> of(Settings settings, Function<String, List<String>> values, Context context)
      throws IOException {
    return new CommandLine(settings, values, context).build();
  }

  private List<String> build() throws IOException {
    Set<String> placed = new HashSet<>();
    Stream.of(
            settings.command.stream(),
            settings.environment.values().stream(),
            settings.input.stream())
        .flatMap(Function.identity())
        .forEach(word -> placed.addAll(word.names()));
    List<ParameterSpec> loose =
        settings.parameters.stream()
            .filter(each -> each.spelling().isPassed() && !placed.contains(each.name()))
            .sorted(Comparator.comparingInt(each -> each.spelling().order()))
            .toList();
    argv.add(
        settings
            .command
            .get(0)
            .fill(values)
            .orElseThrow(
                () ->
                    BclException.usage(
                        "nothing was given for the program, " + settings.command.get(0).text())));
    addAll(loose, true);
    for (Template word : settings.command.subList(1, settings.command.size())) {
      String name = word.soleName().orElse("");
      Optional<ParameterSpec> parameter =
          settings.parameters.stream().filter(each -> each.name().equals(name)).findFirst();
      if (parameter.isPresent()) {
        add(name, parameter.get().spelling().placed());
      } else if (name.equals(PARAMETERS)) {
        addAll(loose, false);
      } else {
        add(word);
      }
    }
    if (!placed.contains(PARAMETERS)) {
      addAll(loose, false);
    }
    if (!placed.contains("instance")
        && !placed.contains("instances")
        && settings.parameters.stream().noneMatch(each -> each.name().equals("instances"))) {
      add(new Template("<instances>"));
    }
    return argv;
  }

  private void addAll(List<ParameterSpec> parameters, boolean first) throws IOException {
    for (ParameterSpec parameter : parameters) {
      if (parameter.spelling().goesFirst() == first) {
        add(parameter.name(), parameter.spelling());
      }
    }
  }

  private void add(String parameter, Spelling spelling) throws IOException {
    if (spelling.needsGuard()) {
      refuseOptions(values.apply(parameter), argv);
    }
    argv.addAll(spelling.words(values.apply(parameter), context));
  }

  private void add(Template word) {
    append(word, values, argv);
  }

  /** Adds a template's words to a command, unless the user's text would become an option. */
  static void append(Template word, Function<String, List<String>> values, List<String> argv) {
    List<String> words = word.words(values);
    if (word.text().startsWith("<") && !word.text().startsWith("<" + Template.VARIABLE)) {
      refuseOptions(words, argv);
    }
    argv.addAll(words);
  }

  static void refuseOptions(List<String> words, List<String> before) {
    for (String word : words) {
      if (word.startsWith("-") && word.length() > 1 && !before.contains("--")) {
        throw BclException.usage(
                "\"" + word + "\" begins with a dash, so the program would take it for an option")
            .at(word);
      }
    }
  }
}

package dev.bcl.console.arguments;

import static dev.bcl.console.arguments.Complaints.error;

import dev.bcl.api.BclException;
import dev.bcl.api.value.Value;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.console.expansion.Expanded;
import dev.bcl.console.session.Surroundings;
import dev.bcl.console.syntax.SourceError;
import dev.bcl.console.syntax.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches a verb's words to its signature. */
public final class Binder {
  private final String title;
  private final Signature signature;
  private final Surroundings context;
  private final Span command;
  private final Map<String, List<Argument>> given = new HashMap<>();
  private final List<Expanded> positional = new ArrayList<>();
  private final List<String> options = new ArrayList<>();
  private final IdentityHashMap<Expanded, List<Expanded>> matched = new IdentityHashMap<>();
  private final List<Expanded> rest = new ArrayList<>();
  private boolean singleDash;
  private boolean paths;
  private boolean piped;
  private @Nullable List<Expanded> instances;

  /** Binds for the verb with a title such as {@code FILES COPY}. */
  public Binder(String title, Signature signature, Surroundings context, Span command) {
    this.title = title;
    this.signature = signature;
    this.context = context;
    this.command = command;
  }

  /**
   * Sets whether long options may have one dash, whether instances are paths, and whether a pipe
   * feeds the verb.
   */
  public Binder with(boolean oneDash, boolean pathInstances, boolean fedByPipe) {
    singleDash = oneDash;
    paths = pathInstances;
    piped = fedByPipe;
    return this;
  }

  /** The parameter that a word such as {@code --name} or {@code -n} means. */
  public static Optional<Parameter<?>> option(
      String word, Signature signature, boolean singleDash) {
    String name = word.split("=", 2)[0].substring(word.startsWith("--") ? 2 : 1);
    boolean longForm = word.startsWith("--") || singleDash;
    List<Parameter<?>> all = new ArrayList<>(signature.parameters());
    all.addAll(Bound.COMMON);
    for (Parameter<?> parameter : all) {
      if (parameter.form() != Parameter.Form.REST
          && (parameter.aliases().contains(name) || parameter.name().equals(name))
          && (longForm || name.length() == 1)) {
        return Optional.of(parameter);
      }
    }
    return all.stream()
        .filter(
            parameter ->
                longForm
                    && parameter.form() != Parameter.Form.REST
                    && Stream.concat(Stream.of(parameter.name()), parameter.aliases().stream())
                        .anyMatch(
                            known ->
                                known.replace("-", "").equalsIgnoreCase(name.replace("-", ""))))
        .findFirst();
  }

  /** Binds the words before the class, of which there may be none, and those after the verb. */
  public Bound bind(List<Expanded> before, List<Expanded> words, @Nullable Argument condition) {
    sort(
        new ArrayDeque<>(singleDash ? OneDashWords.rewrite(words, signature) : words),
        !before.isEmpty() || piped);
    if (given.containsKey(Bound.HELP.name())) {
      return new Bound(given, null, List.of("--help"));
    }
    if (condition != null) {
      signature.parameters().stream()
          .filter(parameter -> parameter.type() == ParameterType.CONDITION)
          .forEach(parameter -> given.put(parameter.name(), List.of(condition)));
    }
    takeInstances(before);
    List<String> source = new ArrayList<>(options);
    assignArguments();
    positional.forEach(word -> source.addAll(sourceOf(word)));
    if (!rest.isEmpty()) {
      source.add("--");
      rest.forEach(word -> source.addAll(sourceOf(word)));
    }
    for (Parameter<?> parameter : signature.parameters()) {
      if (parameter.isRequired() && !given.containsKey(parameter.name())) {
        Expanded answer = askFor(parameter.name(), parameter.help());
        add(parameter, answer);
        source.addAll(0, List.of("--" + parameter.name(), answer.source()));
      }
    }
    Bound bound = new Bound(given, instances, source);
    if (given.containsKey(Bound.PLAN_FOR.name()) && !bound.is(Bound.DRY_RUN)) {
      throw error("--plan-for only shows a plan", "add --dry-run", command);
    }
    return bound;
  }

  private List<String> sourceOf(Expanded word) {
    List<Expanded> files = matched.getOrDefault(word, List.of(word));
    return files.isEmpty()
        ? List.of("$()")
        : files.stream()
            .map(
                file ->
                    file.text().startsWith("-")
                        ? "'" + file.text().replace("'", "'\\''") + "'"
                        : file.source())
            .toList();
  }

  private void sort(Deque<Expanded> words, boolean hasInstances) {
    boolean takesRest =
        signature.parameters().stream()
            .anyMatch(parameter -> parameter.form() == Parameter.Form.REST);
    boolean ended = false;
    while (!words.isEmpty()) {
      Expanded word = words.remove();
      int wanted =
          arguments().size()
              + (!hasInstances && signature.has(Signature.Trait.LEADING_INSTANCES) ? 1 : 0);
      boolean dashed =
          !ended
              && word.kind() == Expanded.Kind.DASHED
              && word.text().length() > 1
              && !word.text().matches("-\\.?[0-9].*");
      if (dashed && word.text().equals("--")) {
        ended = true;
      } else if (dashed
          && !(takesRest && singleDash && option(word.text(), signature, true).isEmpty())) {
        takeOption(word, words);
      } else if (takesRest && (ended || positional.size() >= wanted)) {
        rest.add(word);
        if (!singleDash) {
          takeRest(words);
        }
      } else {
        positional.add(word);
      }
    }
  }

  /**
   * The rest is another command's, but the options that every verb has still count where they end
   * the line with no {@code --} before them.
   */
  private void takeRest(Deque<Expanded> words) {
    boolean separated = command.text().matches("(?s).*\\s--\\s.*");
    while (!separated
        && !words.isEmpty()
        && words.getLast().kind() == Expanded.Kind.DASHED
        && words.getLast().text().matches("(?i)--dry-run|--yes")) {
      takeOption(words.removeLast(), words);
    }
    rest.addAll(words);
    words.clear();
  }

  private void takeOption(Expanded word, Deque<Expanded> following) {
    String text = word.text();
    Optional<Parameter<?>> found = option(text, signature, singleDash);
    if (found.isEmpty()
        && text.matches("-[a-zA-Z]{2,}")
        && text.substring(1)
            .chars()
            .allMatch(
                letter ->
                    option("-" + (char) letter, signature, false)
                        .filter(flag -> flag.form() == Parameter.Form.FLAG)
                        .isPresent())) {
      text.substring(1)
          .chars()
          .forEach(
              letter ->
                  takeOption(
                      Expanded.of(
                          "-" + (char) letter, Expanded.Kind.DASHED, word.base(), word.span()),
                      following));
      return;
    }
    Parameter<?> parameter =
        found.orElseThrow(() -> Complaints.unknownOption(title, signature, word));
    Expanded value;
    if (text.contains("=")) {
      String pattern = word.pattern();
      String after = text.substring(text.indexOf('=') + 1);
      boolean home = parameter.type() == ParameterType.PATH && word.span().text().contains("=~/");
      after = home ? context.home() + after.substring(1) : after;
      value =
          new Expanded(
              after,
              new Value.Text(after),
              word.base(),
              word.span().text().matches("(?s).*['\"].*")
                  ? Expanded.Kind.QUOTED
                  : Expanded.Kind.BARE,
              pattern == null || home ? null : pattern.substring(pattern.indexOf('=') + 1),
              word.span());
    } else if (parameter.form() == Parameter.Form.FLAG) {
      value = Expanded.of("true", Expanded.Kind.BARE, word.base(), word.span());
    } else if (following.isEmpty()
        || (following.getFirst().kind() == Expanded.Kind.DASHED
            && following.getFirst().text().startsWith("--"))) {
      throw error(
          "--" + parameter.name() + " needs a value: " + parameter.type().name(),
          parameter.help(),
          word.span());
    } else {
      value = following.remove();
    }
    if (given.containsKey(parameter.name())
        && !parameter.isRepeated()
        && parameter.form() != Parameter.Form.FLAG) {
      throw error("--" + parameter.name() + " is given twice", "", word.span());
    }
    if (!parameter.isRepeated()) {
      given.remove(parameter.name());
    }
    for (Expanded each : add(parameter, value)) {
      boolean plainFlag = parameter.form() == Parameter.Form.FLAG && each.text().equals("true");
      if (parameter != Bound.YES) {
        options.add("--" + parameter.name() + (plainFlag ? "" : "=" + each.source()));
      }
    }
    // A list after a repeated option belongs to it whole.
    while (parameter.isRepeated()
        && !following.isEmpty()
        && following.getFirst().span().equals(value.span())) {
      add(parameter, following.remove())
          .forEach(each -> options.add("--" + parameter.name() + "=" + each.source()));
    }
  }

  private void takeInstances(List<Expanded> before) {
    boolean pipedInstances = piped && !signature.has(Signature.Trait.READS_INPUT);
    if (signature.instances() == Signature.Instances.NONE
        && (pipedInstances || !before.isEmpty())) {
      throw error(
          title + (before.isEmpty() ? " takes nothing from a pipe" : " takes no instance"),
          "HELP " + title + " shows how to use it",
          before.isEmpty() ? command : before.get(0).span());
    }
    if (pipedInstances && !before.isEmpty()) {
      throw error(
          title + " has instances from the pipe and before it",
          "instances come from one place only",
          before.get(0).span());
    }
    List<Expanded> written = before;
    if (before.isEmpty() && !pipedInstances && signature.has(Signature.Trait.LEADING_INSTANCES)) {
      int required = (int) arguments().stream().filter(Parameter::isRequired).count();
      // Where an argument takes many words, those after the first are its own.
      boolean greedy =
          signature.instances() == Signature.Instances.REQUIRED
              && arguments().stream().anyMatch(Parameter::isRepeated);
      int count =
          Math.max(
              Math.min(
                  signature.instances() == Signature.Instances.REQUIRED ? 1 : 0, positional.size()),
              greedy ? 0 : positional.size() - required);
      written = List.copyOf(positional.subList(0, count));
      positional.subList(0, count).clear();
    }
    if (written.isEmpty()
        && !pipedInstances
        && signature.instances() == Signature.Instances.REQUIRED) {
      written = List.of(askFor("instance", "Write it first, or pipe it in: x " + title));
    }
    if (!written.isEmpty()) {
      instances = new ArrayList<>();
      for (Expanded word : written) {
        List<Expanded> found =
            paths
                ? word.matches(context.session().cancellation())
                : word.isNothing() ? List.of() : List.of(word);
        if (found.isEmpty() && !word.isNothing()) {
          context.note("no file matches " + word.text());
        }
        instances.addAll(found);
      }
    }
  }

  private void assignArguments() {
    Deque<Expanded> words = new ArrayDeque<>(positional);
    List<Parameter<?>> open = arguments();
    for (int i = 0; i < open.size(); i++) {
      long reserved =
          open.subList(i + 1, open.size()).stream().filter(Parameter::isRequired).count();
      Parameter<?> parameter = open.get(i);
      boolean more = !words.isEmpty() && (parameter.isRequired() || words.size() > reserved);
      for (; more; more = parameter.isRepeated() && words.size() > reserved) {
        Expanded word = words.remove();
        matched.put(word, add(parameter, word));
      }
    }
    words.removeIf(Expanded::isNothing);
    if (!words.isEmpty()) {
      String help =
          instances != null || piped
              ? "instances come from one place only; HELP "
              : signature.instances() != Signature.Instances.NONE
                  ? "instances stand before the class; HELP "
                  : "HELP ";
      throw error(
          title + " does not expect \"" + words.getFirst().text() + "\"",
          help + title + " shows how to use it",
          words.getFirst().span());
    }
    for (Parameter<?> parameter : signature.parameters()) {
      for (Expanded word : parameter.form() == Parameter.Form.REST ? rest : List.<Expanded>of()) {
        List<Expanded> files = word.matches(context.session().cancellation());
        matched.put(word, files.isEmpty() && !word.isNothing() ? List.of(word) : files);
        given
            .computeIfAbsent(parameter.name(), name -> new ArrayList<>())
            .addAll(matched.get(word));
      }
    }
  }

  /** The positional parameters that no option has filled. */
  private List<Parameter<?>> arguments() {
    return signature.parameters().stream()
        .filter(
            parameter ->
                parameter.form() == Parameter.Form.ARGUMENT && !given.containsKey(parameter.name()))
        .toList();
  }

  private List<Expanded> add(Parameter<?> parameter, Expanded word) {
    List<Expanded> values =
        parameter.type() == ParameterType.PATH
            ? word.matches(context.session().cancellation())
            : word.isNothing() ? List.of() : List.of(word);
    if (values.size() != 1 && !parameter.isRepeated()) {
      throw error(
          parameter.name()
              + " takes one value, but "
              + word.span().text()
              + " gives "
              + (values.isEmpty() ? "none" : values.size()),
          word.pattern() == null ? "" : "quote it if it is meant as it stands",
          word.span());
    }
    for (Expanded value : values) {
      try {
        if (parameter.type().read(value).isEmpty()) {
          throw Complaints.mismatch(parameter, value);
        }
      } catch (BclException refused) {
        throw new SourceError(refused, word.span());
      }
    }
    given.computeIfAbsent(parameter.name(), name -> new ArrayList<>()).addAll(values);
    return values;
  }

  private Expanded askFor(String name, String help) {
    String answer =
        context
            .ask(
                title
                    + " needs its "
                    + name
                    + (name.equals("instance") ? "" : " (" + help.replaceFirst("\\.$", "") + ")")
                    + ":")
            .orElse("");
    if (answer.isEmpty()) {
      throw error(
          title + " needs " + (name.equals("instance") ? "an instance" : "its " + name),
          help,
          command);
    }
    return Expanded.of(answer, Expanded.Kind.DATA, context.directory(), command);
  }
}

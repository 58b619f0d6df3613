package dev.bcl.console.editing;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.text.TerminalText;
import dev.bcl.api.value.Row;
import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.console.arguments.Binder;
import dev.bcl.console.arguments.Bound;
import dev.bcl.console.expansion.Tilde;
import dev.bcl.console.recall.Selections;
import dev.bcl.console.registry.Boundary;
import dev.bcl.console.registry.Declared;
import dev.bcl.console.registry.Vocabulary;
import dev.bcl.console.routing.Route;
import dev.bcl.console.routing.Router;
import dev.bcl.console.session.Columns;
import dev.bcl.console.session.Programs;
import dev.bcl.console.session.Session;
import dev.bcl.console.session.Surroundings;
import dev.bcl.console.session.Threads;
import dev.bcl.console.session.Wrappers;
import dev.bcl.console.spi.Response;
import dev.bcl.console.spi.Selector;
import dev.bcl.console.spi.Shell;
import dev.bcl.console.syntax.Parser;
import dev.bcl.console.syntax.Script;
import dev.bcl.console.syntax.Word;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Works out what Tab offers: instances and programs, then classes and verbs that fit, then options
 * and values.
 */
public final class Completions {
  /**
   * Stands for the cursor, so that there is always a word to complete. It is in Unicode's private
   * area.
   */
  private static final String CURSOR = Character.toString(0xe000);

  private static final int RECENT_RESPONSES = 30;

  private final Session session;
  private final Surroundings context;
  private final Vocabulary vocabulary;
  private final Duration limit;
  private String prefix = "";

  /** Gives each of the bindings' completers so long to answer. */
  public Completions(Session session, Duration limit) {
    this.session = session;
    this.limit = limit;
    context = new Surroundings(session, null);
    vocabulary = session.host().services().vocabulary();
  }

  /** The candidates at the end of a text. */
  public Shell.Proposal complete(String text) {
    Matcher special =
        Pattern.compile("(?:(?<![^\\s|;&(])(![^\\s|;&'\"]*|!\"[^\"]*\"\\S*)|(?<!\\\\)(\\$\\w*))$")
            .matcher(text);
    if (special.find()) {
      prefix = special.group();
      return proposal(
          special.start(),
          special.group(1) != null
              ? selectors()
              : session.variableNames().stream()
                  .map(name -> new Candidate("$" + name, "", false))
                  .toList());
    }
    for (Script.Command command : Parser.sketch(text + CURSOR).commands()) {
      List<Word> others =
          new ArrayList<>(command.assignments().stream().map(Script.Assignment::value).toList());
      command.redirections().stream()
          .map(Script.Redirection::file)
          .filter(Objects::nonNull)
          .forEach(others::add);
      for (Word word : Stream.concat(command.words().stream(), others.stream()).toList()) {
        String typed = word.constant().orElse("");
        if (typed.endsWith(CURSOR)) {
          prefix = typed.substring(0, typed.length() - 1);
          return proposal(
              word.span().start(),
              others.contains(word)
                  ? request(List.of(), List.of()).files(false)
                  : inCommand(command));
        }
      }
    }
    return new Shell.Proposal(text.length(), "", List.of());
  }

  /** Classes and verbs match in any letter case, since completion supplies the capitals. */
  private Shell.Proposal proposal(int start, List<Candidate> all) {
    Map<String, Candidate> fitting = new LinkedHashMap<>();
    for (Candidate candidate : all) {
      if (candidate.text().startsWith(prefix) || isKeyword(candidate.text(), prefix)) {
        fitting.putIfAbsent(candidate.text(), candidate);
      }
    }
    return new Shell.Proposal(start, prefix, List.copyOf(fitting.values()));
  }

  private boolean isKeyword(String word, String start) {
    return word.regionMatches(true, 0, start, 0, start.length())
        && (vocabulary.isNoun(word)
            || !vocabulary.verbsNamed(word).isEmpty()
            || vocabulary.commands().containsKey(word));
  }

  private CompletionRequest request(List<Word> words, List<Word> instances) {
    return new CompletionRequest(session, prefix, texts(words), texts(instances), "", limit);
  }

  private List<String> texts(List<Word> words) {
    return words.stream()
        .map(word -> Tilde.constant(word, session).orElse(word.span().text()))
        .toList();
  }

  private List<Candidate> inCommand(Script.Command command) {
    List<Word> before = command.words().subList(0, command.words().size() - 1);
    if (before.isEmpty()) {
      return firstWords(command.piped());
    }
    Route route =
        Router.guess(
                new Script.Command(
                    List.of(), before, List.of(), null, command.piped(), command.span()),
                session)
            .orElse(null);
    if (route instanceof Route.ToVerb call) {
      return inVerb(call, command.piped());
    }
    if (route instanceof Route.Builtin builtin) {
      return request(before, List.of()).files(builtin.name().equals("cd"));
    }
    String last = before.get(before.size() - 1).bare();
    String noun = route == null && before.size() == 1 ? Vocabulary.upper(last) : last;
    if (vocabulary.isNoun(noun)) {
      return verbs(vocabulary.verbsOf(noun).values());
    }
    if (!(route instanceof Route.Native program)) {
      return afterInstances(before);
    }
    List<String> words = Wrappers.nameOf(texts(program.words()));
    if (words.size() == 1
        && Wrappers.isWrapper(words.get(0))
        && !prefix.isEmpty()
        && !Programs.isPath(prefix)) {
      return programs();
    }
    List<Candidate> found =
        new ArrayList<>(
            new CompletionRequest(session, prefix, words, List.of(), "", limit)
                .askFor(words.get(0)));
    if (found.isEmpty()) {
      found.addAll(request(before, List.of()).files(false));
    }
    if (before.size() == 1 && prefix.matches("[A-Z]+")) {
      found.addAll(nouns(accepting(before)));
    }
    return found;
  }

  private List<Candidate> firstWords(boolean piped) {
    List<Candidate> found = new ArrayList<>();
    if (!Programs.isPath(prefix)) {
      found.addAll(nouns(vocabulary.nounNames()));
      found.addAll(
          verbs(
              vocabulary.bareVerbNames().stream()
                  .map(name -> vocabulary.bareVerb(name).orElseThrow())
                  .toList()));
      vocabulary.commands().keySet().forEach(name -> found.add(Candidate.of(name)));
      Stream.concat(
              Router.BUILTINS.stream().filter(name -> name.length() > 1),
              session.aliases().keySet().stream())
          .filter(name -> !prefix.isEmpty())
          .forEach(name -> found.add(Candidate.of(name)));
      found.addAll(prefix.isEmpty() ? List.of() : programs());
    }
    if (!piped || Programs.isPath(prefix)) {
      found.addAll(request(List.of(), List.of()).files(false));
    }
    return found;
  }

  private List<Candidate> programs() {
    return Programs.names(session, prefix).stream().map(Candidate::of).toList();
  }

  private List<Candidate> afterInstances(List<Word> instances) {
    Optional<Selector> selector = instances.get(0).selector();
    Set<String> fitting =
        selector.isPresent() && selector.get().field().isEmpty()
            ? vocabulary.classFor(List.of(Response.TYPE)).stream().collect(Collectors.toSet())
            : accepting(instances);
    List<Candidate> found = new ArrayList<>(nouns(fitting));
    for (String noun : fitting) {
      found.addAll(
          verbs(
              vocabulary.verbsOf(noun).values().stream()
                  .filter(
                      verb ->
                          vocabulary.bareVerb(verb.text("name")).equals(Optional.of(verb))
                              || (fitting.size() == 1
                                  && vocabulary.bareVerb(verb.text("name")).isEmpty()))
                  .toList()));
    }
    if (!prefix.isEmpty() && selector.isEmpty()) {
      found.addAll(request(List.of(), List.of()).files(false));
    }
    return found;
  }

  /** The classes that take all of some words as instances. */
  private Set<String> accepting(List<Word> instances) {
    Set<String> found = new ConcurrentSkipListSet<>();
    Threads.within(
        limit,
        () -> {
          for (String name : vocabulary.nounNames()) {
            Optional<Noun> noun =
                name.equals(vocabulary.canonical(name))
                    ? Boundary.optional(
                        context,
                        name,
                        () ->
                            context
                                .registry()
                                .named(Noun.class, name)
                                .filter(
                                    it ->
                                        instances.stream()
                                            .allMatch(
                                                word ->
                                                    word.constant().isEmpty()
                                                        ? !it.instances().isEmpty()
                                                        : it.accepts(
                                                            texts(List.of(word)).get(0), context))))
                    : Optional.empty();
            noun.ifPresent(it -> found.add(name));
          }
          return found;
        });
    return new TreeSet<>(found);
  }

  private List<Candidate> nouns(Collection<String> names) {
    return described(
        names.stream().filter(name -> isKeyword(name, prefix)).toList(),
        name -> name,
        name -> context.registry().named(Noun.class, name).map(Noun::summary).orElse(""));
  }

  private List<Candidate> verbs(Collection<Declared> verbs) {
    return described(
        verbs.stream().filter(verb -> isKeyword(verb.text("name"), prefix)).toList(),
        verb -> verb.text("name"),
        verb -> signature(verb).summary());
  }

  /** Descriptions need their bundles, so those that do not come in time are left out. */
  private <T> List<Candidate> described(
      List<T> things, Function<T, String> name, Function<T, String> summary) {
    Map<T, String> summaries = new ConcurrentHashMap<>();
    Threads.within(
        limit,
        () -> {
          things.forEach(
              thing ->
                  Boundary.optional(context, "help", () -> Optional.of(summary.apply(thing)))
                      .ifPresent(text -> summaries.put(thing, text)));
          return summaries;
        });
    return things.stream()
        .map(thing -> Candidate.of(name.apply(thing), summaries.getOrDefault(thing, "")))
        .toList();
  }

  private Signature signature(Declared verb) {
    return session.host().services().get(Verb.class, verb).signature();
  }

  private List<Candidate> inVerb(Route.ToVerb call, boolean piped) {
    Declared verb = call.verb();
    Signature signature =
        verb == null ? null : Threads.within(limit, () -> signature(verb)).orElse(null);
    if (verb == null || signature == null) {
      return List.of();
    }
    CompletionRequest request =
        new CompletionRequest(
            session, prefix, texts(call.arguments()), texts(call.instances()), call.noun(), limit);
    if (prefix.startsWith("-") && prefix.contains("=")) {
      String option = prefix.substring(0, prefix.indexOf('=') + 1);
      CompletionRequest value =
          new CompletionRequest(
              session,
              prefix.substring(option.length()),
              request.words(),
              request.instances(),
              request.noun(),
              limit);
      return Binder.option(option, signature, call.oneWord()).stream()
          .flatMap(parameter -> values(parameter, value).stream())
          .map(found -> new Candidate(option + found.text(), found.description(), found.whole()))
          .toList();
    }
    int position = 0;
    for (Iterator<String> words = request.words().iterator(); words.hasNext(); ) {
      String word = words.next();
      Optional<Parameter<?>> option =
          word.startsWith("-") && !word.contains("=")
              ? Binder.option(word, signature, call.oneWord())
                  .filter(found -> found.form() != Parameter.Form.FLAG)
              : Optional.empty();
      if (option.isPresent() && !words.hasNext()) {
        return values(option.get(), request);
      }
      if (option.isPresent()) {
        words.next();
      }
      position += word.startsWith("-") ? 0 : 1;
    }
    List<Candidate> found = new ArrayList<>();
    if (!prefix.startsWith("-")) {
      if (call.instances().isEmpty()
          && !piped
          && signature.has(Signature.Trait.LEADING_INSTANCES)) {
        found.addAll(vocabulary.takesPaths(verb) ? request.files(false) : List.of());
        found.addAll(
            request.askNamed(
                context
                    .registry()
                    .named(Noun.class, vocabulary.classOf(verb))
                    .flatMap(Noun::completer)));
        position--;
      }
      List<Parameter<?>> arguments =
          signature.parameters().stream()
              .filter(
                  parameter ->
                      parameter.form() == Parameter.Form.ARGUMENT
                          || parameter.form() == Parameter.Form.REST)
              .toList();
      if (position >= 0
          && !arguments.isEmpty()
          && (position < arguments.size() || arguments.get(arguments.size() - 1).isRepeated())) {
        found.addAll(values(arguments.get(Math.min(position, arguments.size() - 1)), request));
      }
    }
    return found.isEmpty()
        ? options(signature, call.oneWord() && !prefix.startsWith("--") ? "-" : "--")
        : found;
  }

  /** Options match in any letter case, so what was typed keeps its own. */
  private List<Candidate> options(Signature signature, String dashes) {
    return Stream.concat(signature.parameters().stream(), Bound.COMMON.stream())
        .filter(
            parameter ->
                parameter.form() == Parameter.Form.FLAG
                    || parameter.form() == Parameter.Form.OPTION
                    || (dashes.equals("-") && parameter.form() == Parameter.Form.ARGUMENT))
        .filter(
            parameter ->
                (dashes + parameter.name()).regionMatches(true, 0, prefix, 0, prefix.length()))
        .map(
            parameter ->
                Candidate.of(
                    prefix + (dashes + parameter.name()).substring(prefix.length()),
                    parameter.help()))
        .toList();
  }

  private static List<Candidate> values(Parameter<?> parameter, CompletionRequest request) {
    List<Candidate> found = new ArrayList<>(request.askNamed(parameter.completer()));
    parameter.type().choices().forEach(choice -> found.add(Candidate.of(choice)));
    found.addAll(parameter.type() == ParameterType.PATH ? request.files(false) : List.of());
    return found;
  }

  private List<Candidate> selectors() {
    return Threads.within(
            limit,
            () -> {
              int dot = prefix.indexOf('.', prefix.lastIndexOf('"') + 1);
              if (dot > 0) {
                Selector selector =
                    Parser.parse("", prefix.substring(0, dot))
                        .statements()
                        .get(0)
                        .pipeline()
                        .commands()
                        .get(0)
                        .words()
                        .get(0)
                        .selector()
                        .orElseThrow();
                Row row =
                    new Selections(context, "")
                        .response(
                            selector.kind() == Selector.Kind.SAME
                                ? new Selector(Selector.Kind.LAST, "", 1, "")
                                : selector)
                        .toRow();
                return row.names().stream()
                    .map(
                        name ->
                            Candidate.of(
                                prefix.substring(0, dot + 1) + name,
                                Columns.fit(TerminalText.oneLine(row.text(name)), 40)))
                    .toList();
              }
              List<Candidate> found =
                  new ArrayList<>(
                      List.of(
                          new Candidate("!!", "the last command", false),
                          new Candidate("!error", "the last one with a problem", false),
                          new Candidate("!same", "the last one of this name", false)));
              for (Response response :
                  session.host().store().orElseThrow().recent(RECENT_RESPONSES, context)) {
                String name =
                    prefix.matches("!\\d+")
                        ? Long.toString(response.id())
                        : response.request().names().get(0).split(" ")[0];
                if (name.matches("[\\w+-]+")) {
                  found.add(
                      new Candidate(
                          "!" + name,
                          Columns.fit(TerminalText.oneLine(response.request().typed()), 40),
                          false));
                }
              }
              return found;
            })
        .orElse(List.of());
  }
}

package dev.bcl.console.routing;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.bcl.api.BclException;
import dev.bcl.api.text.Suggestions;
import dev.bcl.api.verb.Noun;
import dev.bcl.console.expansion.Glob;
import dev.bcl.console.expansion.Tilde;
import dev.bcl.console.registry.Boundary;
import dev.bcl.console.registry.Declared;
import dev.bcl.console.registry.Vocabulary;
import dev.bcl.console.session.Programs;
import dev.bcl.console.session.Session;
import dev.bcl.console.session.Surroundings;
import dev.bcl.console.session.Wrappers;
import dev.bcl.console.syntax.Script;
import dev.bcl.console.syntax.SourceError;
import dev.bcl.console.syntax.Word;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides between BCL and a native program, by the rules of the language. It sees the words before
 * expansion.
 */
public final class Router {
  /** The commands of the shell itself. */
  public static final Set<String> BUILTINS =
      Set.of("cd", "pwd", "export", "unset", "alias", "unalias", "source", ".", "exit", ":");

  private final Session session;
  private final Script.Command command;
  private final List<Word> words;
  private final boolean consultsNouns;

  private Router(Session session, Script.Command command, boolean consultsNouns) {
    this.session = session;
    this.command = command;
    this.consultsNouns = consultsNouns;
    words = command.words();
  }

  /** The route of a command; throws a {@link SourceError} where there is none. */
  public static Route route(Script.Command command, Session session) {
    return new Router(session, command, true).route();
  }

  /** As {@link #route}, but starts no bundle and gives empty in place of an error. */
  public static Optional<Route> guess(Script.Command command, Session session) {
    try {
      return Optional.of(new Router(session, command, false).route());
    } catch (SourceError | InvalidPathException none) {
      return Optional.empty();
    }
  }

  private Vocabulary vocabulary() {
    return session.host().services().vocabulary();
  }

  private Route route() {
    if (words.isEmpty()) {
      return new Route.Assignments();
    }
    Word first = words.get(0);
    if (first.bareStart().startsWith("^") && first.span().text().length() > 1) {
      List<Word> argv = new ArrayList<>(words);
      argv.set(0, first.skipping(1));
      return new Route.Native(argv, true);
    }
    if (words.size() == 1 && first.selector().isPresent()) {
      return new Route.Recall(first.selector().get());
    }
    if (isUpperCase(0) && (isNoun(0) || isVerb(0))) {
      return leading().orElseThrow(() -> Misses.notACommand(words, vocabulary()));
    }
    String name = Tilde.constant(first, session).orElse("");
    int key = 1;
    while (key < words.size() && !(isUpperCase(key) && (isNoun(key) || isVerb(key)))) {
      key++;
    }
    // The dot is also the working directory, unless a file to be sourced has the verb's name.
    boolean meansHere =
        name.equals(".")
            && key < words.size()
            && areFiles(1, key)
            && (isPair(key) || (key == 1 && !areFiles(1, 2)));
    if (BUILTINS.contains(name) && !isPair(1) && !meansHere) {
      return new Route.Builtin(name, from(1));
    }
    boolean program = !isGlob(first) && Programs.find(name, session).isPresent();
    if (!program && isUpperCase(0)) {
      Misses.refuseDisabled(first, session);
    }
    if (key < words.size()) {
      refuseTwoReadings(name, program, key);
    }
    if (program && command.condition() == null) {
      return isPair(key) && areFiles(1, key) ? named(key, key) : new Route.Native(words, false);
    }
    Optional<Route> inAnyCase = first.bare().isEmpty() || isPair(1) ? Optional.empty() : leading();
    if (inAnyCase.isPresent()) {
      return inAnyCase.get();
    }
    if (key < words.size()) {
      return afterInstances(key);
    }
    if (first.selector().isPresent()) {
      throw Misses.selectorWithWords(words);
    }
    if (first.constant().isEmpty() || isGlob(first) || first.bare().contains("{")) {
      return dynamic(first);
    }
    if (isNoun(0)) {
      throw Misses.notACommand(words, vocabulary());
    }
    throw consultsNouns
        ? Misses.notFound(name, words, session)
        : new SourceError(BclException.usage("unknown"), first.span());
  }

  private Route dynamic(Word first) {
    if (isGlob(first)) {
      throw new SourceError(
          BclException.usage("a glob is never a program")
              .help("say what to do with the files, as in " + first.span().text() + " LIST"),
          first.span());
    }
    return new Route.Native(words, false);
  }

  /** The first word as a class, a verb or a one-word command. */
  private Optional<Route> leading() {
    if (words.size() > 1 && vocabulary().verb(upper(0), upper(1)).isPresent()) {
      return Optional.of(named(0, 0));
    }
    Declared oneWord = vocabulary().commands().get(words.get(0).bare());
    if (oneWord != null) {
      return Optional.of(
          new Route.ToVerb(
              oneWord, vocabulary().classOf(oneWord), words.get(0), List.of(), from(1), true));
    }
    Optional<Declared> bare = vocabulary().bareVerb(upper(0));
    if (bare.isPresent() || (command.piped() && isVerb(0) && !isNoun(0))) {
      return Optional.of(unnamed(bare.orElse(null), 0));
    }
    boolean asksForHelp =
        isNoun(0) && words.size() == 2 && words.get(1).bare().equalsIgnoreCase("--help");
    return vocabulary()
        .bareVerb("HELP")
        .filter(help -> asksForHelp)
        .map(
            help ->
                new Route.ToVerb(
                    help,
                    vocabulary().classOf(help),
                    words.get(1),
                    List.of(),
                    words.subList(0, 1),
                    false));
  }

  private Route afterInstances(int key) {
    if (isPair(key)) {
      return named(key, key);
    }
    Optional<Declared> bare = vocabulary().bareVerb(upper(key));
    if (key == 1 && isUpperCase(0) && !areFiles(0, 1)) {
      Optional<String> meant =
          Suggestions.nearest(upper(0), vocabulary().nounNames())
              .filter(noun -> vocabulary().verb(noun, upper(1)).isPresent());
      if (meant.isPresent()) {
        throw Misses.mistypedClass(words.get(0), meant.get());
      }
    }
    if (bare.isEmpty() && isNoun(key)) {
      throw Misses.notACommand(from(key), vocabulary());
    }
    if (bare.isPresent() || words.get(0).constant().isEmpty()) {
      return unnamed(bare.orElse(null), key);
    }
    List<Declared> fitting = vocabulary().verbsNamed(upper(key));
    if (session.isConsole() && consultsNouns) {
      List<Declared> accepting =
          fitting.stream().filter(verb -> accepts(verb, words.subList(0, key))).toList();
      if (accepting.size() == 1) {
        return new Route.ToVerb(
            accepting.get(0),
            vocabulary().classOf(accepting.get(0)),
            words.get(key),
            words.subList(0, key),
            from(key + 1),
            false);
      }
      fitting = accepting.isEmpty() ? fitting : accepting;
    }
    if (!consultsNouns) {
      return unnamed(fitting.get(0), key);
    }
    throw Misses.needsClass(words.get(key), fitting, vocabulary());
  }

  private boolean accepts(Declared verb, List<Word> instances) {
    Surroundings context = new Surroundings(session, null);
    return Boundary.optional(
            context,
            "a class",
            () ->
                context
                    .registry()
                    .named(Noun.class, vocabulary().classOf(verb))
                    .filter(
                        noun ->
                            instances.stream()
                                .allMatch(
                                    word ->
                                        noun.accepts(
                                            Tilde.constant(word, session).orElse(""), context))))
        .isPresent();
  }

  private void refuseTwoReadings(String name, boolean program, int key) {
    boolean fileVerb =
        !isPair(key)
            && vocabulary().bareVerb(upper(key)).filter(vocabulary()::takesPaths).isPresent();
    if (fileVerb && (program || isNoun(0)) && areFiles(0, key)) {
      String noun = vocabulary().classOf(vocabulary().bareVerb(upper(key)).orElseThrow());
      throw Misses.twoReadings(command, words.get(key), noun, program);
    }
    if (Wrappers.isWrapper(name)) {
      boolean bareVerb = key == 1 && vocabulary().bareVerb(upper(1)).isPresent();
      for (int i = key; i < words.size(); i++) {
        if (bareVerb || isPair(i)) {
          throw Misses.wrapped(command, words.get(i));
        }
      }
    }
  }

  private Route named(int instances, int noun) {
    return new Route.ToVerb(
        vocabulary().verb(upper(noun), upper(noun + 1)).orElseThrow(),
        upper(noun),
        words.get(noun + 1),
        words.subList(0, instances),
        from(noun + 2),
        false);
  }

  private Route unnamed(@Nullable Declared verb, int at) {
    return new Route.ToVerb(verb, "", words.get(at), words.subList(0, at), from(at + 1), false);
  }

  private List<Word> from(int index) {
    return words.subList(index, words.size());
  }

  private String upper(int index) {
    return Vocabulary.upper(words.get(index).bare());
  }

  private boolean isUpperCase(int index) {
    String word = index < words.size() ? words.get(index).bare() : "";
    return !word.isEmpty() && Character.isUpperCase(word.charAt(0)) && word.equals(upper(index));
  }

  private boolean isNoun(int index) {
    return vocabulary().isNoun(upper(index));
  }

  private boolean isVerb(int index) {
    return !vocabulary().verbsNamed(upper(index)).isEmpty();
  }

  /** Whether an upper-case class and one of its verbs stand at a place. */
  private boolean isPair(int index) {
    return isUpperCase(index)
        && isUpperCase(index + 1)
        && vocabulary().verb(upper(index), upper(index + 1)).isPresent();
  }

  private boolean areFiles(int start, int end) {
    return words.subList(start, end).stream()
        .allMatch(
            word ->
                isGlob(word)
                    || Tilde.constant(word, session)
                        .filter(
                            text ->
                                !text.isEmpty()
                                    && Files.exists(
                                        session.directory().resolve(text), NOFOLLOW_LINKS))
                        .isPresent());
  }

  private static boolean isGlob(Word word) {
    for (Word.Part part : word.parts()) {
      if (part instanceof Word.Literal literal
          && !literal.quoted()
          && Glob.isPattern(literal.text())) {
        return true;
      }
    }
    return false;
  }
}

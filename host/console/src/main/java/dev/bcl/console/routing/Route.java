package dev.bcl.console.routing;

import dev.bcl.console.registry.Declared;
import dev.bcl.console.spi.Selector;
import dev.bcl.console.syntax.Word;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who runs a command. */
public sealed interface Route {
  /** Only variables are set, or files opened. */
  record Assignments() implements Route {}

  /** A program. A raw one, written with {@code ^}, gets no default arguments and no parser. */
  record Native(List<Word> words, boolean raw) implements Route {}

  /** A command of the shell itself, such as {@code cd}. */
  record Builtin(String name, List<Word> arguments) implements Route {}

  /** A selector that stands alone. */
  record Recall(Selector selector) implements Route {}

  /**
   * A verb.
   *
   * @param verb null if only the types of the piped rows can tell which class is meant
   * @param noun the class as it was written; empty text where it was left out
   * @param name the word that names the verb
   * @param oneWord whether it was called by a one-word command
   */
  record ToVerb(
      @Nullable Declared verb,
      String noun,
      Word name,
      List<Word> instances,
      List<Word> arguments,
      boolean oneWord)
      implements Route {}
}

package dev.bcl.parsers.git;

import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Dialect;
import dev.bcl.parsers.reading.Regex;
import java.util.List;
import java.util.Optional;

/** A parser for one subcommand of git, which may come after git's own options. */
abstract class GitParser extends BuiltInParser {
  private static final Regex BARE =
      Regex.of("--no-pager|-P|--no-optional-locks|--(?:git-dir|work-tree)=.*");

  /** The word after git. */
  abstract String subcommand();

  /** The flags that overrule settings which would change the format. */
  abstract List<String> overrides(Arguments arguments);

  @Override
  protected final Optional<Arguments> arguments(List<String> argv) {
    List<String> words = argv.subList(1, argv.size());
    int at = subcommandIndex(words);
    if (at >= words.size() || !words.get(at).equals(subcommand())) {
      return Optional.empty();
    }
    return flags()
        .read(words.subList(at, words.size()))
        .map(read -> new Arguments("git", words, read.flags(), read.operands()));
  }

  @Override
  protected final List<String> rewrite(Arguments arguments, Dialect dialect) {
    return arguments.inserting(subcommandIndex(arguments.words()) + 1, overrides(arguments));
  }

  private static int subcommandIndex(List<String> words) {
    int at = 0;
    while (at < words.size()) {
      if (words.get(at).equals("-C") || words.get(at).equals("-c")) {
        at += 2;
      } else if (BARE.matches(words.get(at))) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }
}

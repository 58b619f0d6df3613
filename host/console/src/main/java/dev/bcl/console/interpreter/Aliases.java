package dev.bcl.console.interpreter;

import dev.bcl.console.syntax.Script;
import dev.bcl.console.syntax.Span;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Replaces aliases in a pipeline's text, as sh does, so that one may hold pipes and lists. */
final class Aliases {
  private Aliases() {}

  /**
   * The text with each command's first word replaced, or empty if none is an alias. An alias in use
   * is not replaced again.
   */
  static Optional<String> replace(
      Script.Pipeline pipeline, Map<String, String> aliases, Set<String> used) {
    Set<String> replaced = new HashSet<>();
    StringBuilder text = new StringBuilder();
    Span whole = pipeline.span();
    int copied = whole.start();
    for (Script.Command command : pipeline.commands()) {
      String name = command.words().isEmpty() ? "" : command.words().get(0).bare();
      if (aliases.containsKey(name) && !used.contains(name)) {
        Span word = command.words().get(0).span();
        text.append(whole.script(), copied, word.start()).append(aliases.get(name));
        copied = word.end();
        replaced.add(name);
      }
    }
    used.addAll(replaced);
    return replaced.isEmpty()
        ? Optional.empty()
        : Optional.of(text.append(whole.script(), copied, whole.end()).toString());
  }
}

package dev.bcl.console.syntax;

import dev.bcl.console.spi.Selector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A word before it is expanded. */
public record Word(List<Part> parts, Span span) {
  /** A piece of a word. */
  public sealed interface Part {}

  /** Text that stands for itself. Unquoted, it may hold a tilde, braces and glob characters. */
  public record Literal(String text, boolean quoted) implements Part {}

  /** {@code $name}, or {@code ${name:-fallback}}. */
  public record Variable(String name, boolean quoted, @Nullable Word fallback) implements Part {}

  /** {@code $(script)}. */
  public record Substitution(Script script, boolean quoted) implements Part {}

  /** A history selector, which is always a whole word. */
  public record Selection(Selector selector) implements Part {}

  /** The text of a word with no quotes and no expansion in it; otherwise empty text. */
  public String bare() {
    return parts.size() == 1 && parts.get(0) instanceof Literal literal && !literal.quoted()
        ? literal.text()
        : "";
  }

  /** The unquoted text that the word starts with. */
  public String bareStart() {
    return !parts.isEmpty() && parts.get(0) instanceof Literal literal && !literal.quoted()
        ? literal.text()
        : "";
  }

  /** The text without its quotes, unless something must be looked up to know it. */
  public Optional<String> constant() {
    StringBuilder text = new StringBuilder();
    for (Part part : parts) {
      if (!(part instanceof Literal literal)) {
        return Optional.empty();
      }
      text.append(literal.text());
    }
    return Optional.of(text.toString());
  }

  /** The selector that this word is. */
  public Optional<Selector> selector() {
    return parts.size() == 1 && parts.get(0) instanceof Selection selection
        ? Optional.of(selection.selector())
        : Optional.empty();
  }

  /** The word without some characters of its {@link #bareStart}. */
  public Word skipping(int count) {
    List<Part> rest = new ArrayList<>(parts.subList(1, parts.size()));
    if (bareStart().length() > count) {
      rest.add(0, new Literal(bareStart().substring(count), false));
    }
    return new Word(rest, new Span(span.file(), span.script(), span.start() + count, span.end()));
  }
}

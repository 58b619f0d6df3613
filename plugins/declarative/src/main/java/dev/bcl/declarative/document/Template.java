package dev.bcl.declarative.document;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text with placeholders such as {@code <name>}. What is filled in is never read again. */
public record Template(String text) {
  /** The prefix of placeholders for variables of the environment. */
  public static final String VARIABLE = "env.";

  /** A doubled bracket is a literal one, and a pattern's named group is left alone. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?<!\\(\\?P?)<(<?)([a-z0-9][a-z0-9_-]*|env\\.[\\w()]+)>");

  /** Reads a template whose placeholders must be among some names. */
  public static Template of(Node node, Collection<String> known) {
    Template template = new Template(node.text());
    for (String name : template.names()) {
      if (!name.startsWith(VARIABLE) && !known.contains(name)) {
        throw node.unknown(
            "placeholder", "<" + name + ">", known.stream().map(each -> "<" + each + ">").toList());
      }
    }
    return template;
  }

  public static List<Template> all(Node list, Collection<String> known) {
    return list.items().stream().map(item -> of(item, known)).toList();
  }

  /** The template that gives exactly this text. */
  public static String escape(String literal) {
    return PLACEHOLDER
        .matcher(literal)
        .replaceAll(match -> Matcher.quoteReplacement("<" + match.group()));
  }

  public List<String> names() {
    return PLACEHOLDER
        .matcher(text)
        .results()
        .filter(match -> match.group(1).isEmpty())
        .map(match -> match.group(2))
        .toList();
  }

  /** The placeholder's name, if the template is nothing else. */
  public Optional<String> soleName() {
    return names().stream().findFirst().filter(name -> text.equals("<" + name + ">"));
  }

  /** The text, with several values joined by commas; empty if a placeholder has no value. */
  public Optional<String> fill(Function<String, List<String>> values) {
    return names().stream().anyMatch(name -> values.apply(name).isEmpty())
        ? Optional.empty()
        : Optional.of(prose(values, ","));
  }

  /** The text for people, with nothing where a placeholder has no value. */
  public String prose(Function<String, List<String>> values, String separator) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1).isEmpty()
                        ? String.join(separator, values.apply(match.group(2)))
                        : match.group().substring(1)));
  }

  /** The words for a command: all the values of a sole placeholder, or else at most one. */
  public List<String> words(Function<String, List<String>> values) {
    return soleName().map(values).orElseGet(() -> fill(values).stream().toList());
  }
}

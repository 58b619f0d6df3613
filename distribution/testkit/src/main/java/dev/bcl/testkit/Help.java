package dev.bcl.testkit;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The help of some verbs, as the running product gives it, to be linted and to have its examples
 * run.
 */
public final class Help {
  record Option(String name, @Nullable String help) {}

  record Example(String command, @Nullable String description) {}

  record Page(
      @JsonProperty("class") @Nullable String noun,
      String verb,
      String binding,
      @Nullable String summary,
      List<Option> parameters,
      List<Example> examples) {
    String name() {
      return noun == null || noun.isEmpty() ? verb : noun + " " + verb;
    }
  }

  private final Sandbox box;
  private final List<Page> pages;

  private Help(Sandbox box, List<Page> pages) {
    this.box = box;
    this.pages = pages;
  }

  /** The help of every verb. */
  public static Help of(Sandbox box) {
    var mapper = new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    return new Help(
        box, mapper.convertValue(box.rows("HELP --all"), new TypeReference<List<Page>>() {}));
  }

  /** The help of one binding's verbs. It is an error if it has none. */
  public static Help of(Sandbox box, String binding) {
    List<Page> pages =
        of(box).pages.stream().filter(page -> binding.equals(page.binding())).toList();
    if (pages.isEmpty()) {
      throw new AssertionError("no verb belongs to a binding named " + binding);
    }
    return new Help(box, pages);
  }

  /**
   * Fails unless every verb has a summary and an example, every summary, parameter and example is
   * described in a sentence, and every example parses, routes and binds. Nothing is run.
   */
  public void lint() {
    var faults = new ArrayList<String>();
    for (Page page : pages) {
      faults.addAll(wordingFaults(page));
      for (Example example : page.examples()) {
        failure(example, box.bcl("--check", "-c", example.command())).ifPresent(faults::add);
      }
    }
    report(faults);
  }

  /**
   * Really runs every example in the sandbox, in order, and fails if any does. Add stand-ins first
   * for programs that must not run.
   */
  public void runExamples() {
    report(
        pages.stream()
            .flatMap(page -> page.examples().stream())
            .flatMap(example -> failure(example, box.run(example.command())).stream())
            .toList());
  }

  static List<String> wordingFaults(Page page) {
    var faults = new ArrayList<String>();
    BiConsumer<String, @Nullable String> sentence =
        (what, text) -> {
          if (text == null || !text.matches("(?s)[^\\p{Ll}\\s].*[.?!][\"')]?")) {
            faults.add(
                page.name()
                    + ": "
                    + what
                    + " must be a sentence, with a capital and a full stop, but is \""
                    + text
                    + "\"");
          }
        };
    sentence.accept("the summary", page.summary());
    page.parameters()
        .forEach(option -> sentence.accept("the help of " + option.name(), option.help()));
    page.examples()
        .forEach(
            example ->
                sentence.accept("the description of " + example.command(), example.description()));
    if (page.examples().isEmpty()) {
      faults.add(page.name() + ": there is no example");
    }
    return faults;
  }

  private static Optional<String> failure(Example example, Result result) {
    return result.exitCode() == 0
        ? Optional.empty()
        : Optional.of(
            "the example "
                + example.command()
                + " fails with status "
                + result.exitCode()
                + ":\n"
                + result.stderr().stripTrailing());
  }

  private static void report(List<String> faults) {
    if (!faults.isEmpty()) {
      throw new AssertionError("\n" + String.join("\n", faults));
    }
  }
}

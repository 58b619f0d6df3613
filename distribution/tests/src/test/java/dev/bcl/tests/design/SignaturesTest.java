package dev.bcl.tests.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Help;
import dev.bcl.testkit.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Verbs and options mean the same in every class. */
class SignaturesTest {
  /** The form and type of each option that several classes may have. */
  private static final Map<String, String> STANDARD =
      Map.of(
          "all",
          "flag boolean",
          "force",
          "flag boolean",
          "recursive",
          "flag boolean",
          "long",
          "flag boolean",
          "limit",
          "option count",
          "depth",
          "option count",
          "since",
          "option time",
          "message",
          "option text",
          "ignore-case",
          "flag boolean");

  /** Words that would say what a standard one says. */
  private static final Set<String> SYNONYMS =
      Set.of(
          "max",
          "max-count",
          "recurse",
          "after",
          "msg",
          "everything",
          "overwrite",
          "assume-yes",
          "simulate",
          "LS",
          "RM",
          "INFO",
          "NEW-ITEM",
          "ERASE",
          "UNINSTALL");

  private static List<Map<String, Object>> verbs;

  @BeforeAll
  static void readEverySignature(@TempDir Path folder) {
    try (Sandbox box = Sandbox.in(folder)) {
      verbs = box.rows("HELP --all");
      Help.of(box).lint();
    }
  }

  private static Stream<Map<?, ?>> parameters(Map<String, Object> verb) {
    return ((List<?>) verb.get("parameters")).stream().map(parameter -> (Map<?, ?>) parameter);
  }

  @Test
  void anOptionHasOneFormAndTypeEverywhere() {
    List<String> faults = new ArrayList<>();
    Map<Object, Map<Boolean, String>> forms = new HashMap<>();
    for (Map<String, Object> verb : verbs) {
      parameters(verb)
          .filter(option -> Set.of("flag", "option").contains(option.get("form")))
          .forEach(
              option -> {
                String where =
                    verb.get("class") + " " + verb.get("verb") + " --" + option.get("name");
                if (!(option.get("form") + " " + option.get("type"))
                        .replace("integer", "count")
                        .startsWith(STANDARD.getOrDefault(option.get("name"), ""))
                    || SYNONYMS.contains(option.get("name"))) {
                  faults.add(where + " is " + option.get("type"));
                }
                forms
                    .computeIfAbsent(option.get("name"), name -> new HashMap<>())
                    .put(option.get("form").equals("flag"), where);
              });
    }
    forms.values().stream()
        .filter(uses -> uses.size() > 1)
        .forEach(
            uses ->
                faults.add(
                    uses.get(true) + " is a flag, but " + uses.get(false) + " takes a value"));
    assertThat(faults).isEmpty();
  }

  @Test
  void namesAreSpelledAlike() {
    assertThat(verbs)
        .hasSizeGreaterThan(100)
        .allSatisfy(
            verb -> {
              assertThat((String) verb.get("verb")).matches("[A-Z]+").isNotIn(SYNONYMS);
              assertThat(parameters(verb).map(parameter -> (String) parameter.get("name")))
                  .doesNotHaveDuplicates()
                  .allMatch(
                      name -> name.matches("(?!(help|yes|dry-run|plan-for)$)[a-z0-9]+(-[a-z]+)*"));
            });
  }

  @Test
  void listNeedsNoArgument() {
    assertThat(verbs)
        .filteredOn(verb -> verb.get("verb").equals("LIST"))
        .isNotEmpty()
        .allSatisfy(
            verb ->
                assertThat(parameters(verb))
                    .noneMatch(parameter -> parameter.get("required").equals(true)));
  }

  @Test
  void theReferenceIsWhatTheSignaturesSay() throws IOException {
    Path page = Path.of(System.getProperty("bcl.checkout"), "docs/reference.md");
    String expected = Reference.of(verbs);
    if (System.getenv("BCL_WRITE_REFERENCE") != null) {
      Files.writeString(page, expected);
    }
    assertThat(Files.readString(page))
        .as("run the tests with BCL_WRITE_REFERENCE=1 to write the page again")
        .isEqualTo(expected);
  }
}

package dev.bcl.tests.design;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes the reference page from the rows of {@code HELP --all}. */
final class Reference {
  private Reference() {}

  static String of(List<Map<String, Object>> verbs) {
    StringBuilder page =
        new StringBuilder(
            "# Reference\n\nGenerated from the signatures, as `HELP` is. Every verb also takes `--help`, `--dry-run`, `--plan-for` and `--yes`.\n\n");
    page.append(
            verbs.stream()
                .map(verb -> (String) verb.get("class"))
                .distinct()
                .map(noun -> "[" + noun + "](#" + noun.toLowerCase(Locale.ROOT) + ")")
                .collect(Collectors.joining(" · ")))
        .append('\n');
    Object noun = "";
    for (Map<String, Object> verb : verbs) {
      if (!verb.get("class").equals(noun)) {
        noun = verb.get("class");
        page.append("\n## ").append(noun).append('\n');
      }
      page.append("\n### ")
          .append(noun)
          .append(' ')
          .append(verb.get("verb"))
          .append("\n\n")
          .append(escaped(verb.get("summary") + " " + verb.get("details")))
          .append("\n\n    ")
          .append(verb.get("usage"))
          .append("\n\n");
      records(verb, "parameters").forEach(parameter -> page.append(item(parameter)));
      page.append(records(verb, "parameters").isEmpty() ? "" : "\n").append("```\n");
      records(verb, "examples")
          .forEach(
              example ->
                  page.append("# ")
                      .append(example.get("description"))
                      .append('\n')
                      .append(example.get("command"))
                      .append('\n'));
      page.append("```\n");
    }
    return page.toString();
  }

  private static String item(Map<?, ?> parameter) {
    String name = (String) parameter.get("name");
    String spelling =
        switch ((String) parameter.get("form")) {
          case "flag" -> "--" + name;
          case "option" -> "--" + name + " " + parameter.get("type");
          default -> name.toUpperCase(Locale.ROOT);
        };
    return "- `"
        + spelling
        + "` "
        + escaped((String) parameter.get("help"))
        + (parameter.get("default") == null ? "" : " Default: `" + parameter.get("default") + "`.")
        + "\n";
  }

  private static List<? extends Map<?, ?>> records(Map<String, Object> verb, String field) {
    return ((List<?>) verb.get(field)).stream().map(item -> (Map<?, ?>) item).toList();
  }

  private static String escaped(String text) {
    return text.strip().replaceAll("[\\\\*<\\[~]", "\\\\$0");
  }
}

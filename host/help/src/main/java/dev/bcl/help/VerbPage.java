package dev.bcl.help;

import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.Signature;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a verb's signature says, for people and as a row. */
record VerbPage(
    String noun,
    String verb,
    String binding,
    boolean bare,
    List<String> commands,
    Signature signature) {
  /** How the verb is typed in full. */
  String title() {
    return noun.isEmpty() ? commands.get(0) : noun + " " + verb;
  }

  String usage() {
    StringJoiner line = new StringJoiner(" ");
    if (signature.instances() != Signature.Instances.NONE) {
      line.add(signature.instances() == Signature.Instances.REQUIRED ? "INSTANCE…" : "[INSTANCE…]");
    }
    line.add(bare ? "[" + noun + "] " + verb : title());
    signature.parameters().stream()
        .filter(parameter -> !isPositional(parameter) && parameter.isRequired())
        .forEach(option -> line.add(spelling(option)));
    signature.parameters().stream()
        .filter(VerbPage::isPositional)
        .forEach(
            argument -> {
              String word = spelling(argument) + (argument.isRepeated() ? "…" : "");
              line.add(argument.isRequired() ? word : "[" + word + "]");
            });
    return line
        + (signature.parameters().stream()
                .anyMatch(parameter -> !isPositional(parameter) && !parameter.isRequired())
            ? " [options]"
            : "");
  }

  void writeTo(Sheet sheet, String instances) {
    sheet.paragraph(title() + ": " + signature.summary()).section("Usage", List.of(usage()));
    if (signature.instances() != Signature.Instances.NONE) {
      sheet.paragraph(
          (instances.isEmpty() ? "Instances" : "An instance is " + instances + ". Instances")
              + " stand first"
              + (signature.has(Signature.Trait.LEADING_INSTANCES) ? ", follow the verb" : "")
              + (signature.has(Signature.Trait.READS_INPUT) ? "." : " or come down the pipe."));
    }
    sheet.paragraph(signature.details());
    if (!noun.isEmpty() && !commands.isEmpty()) {
      sheet.paragraph("It is also the command " + String.join(", ", commands) + ".");
    }
    sheet.terms("Arguments", terms(true)).terms("Options", terms(false));
    sheet.section(
        "Examples",
        signature.examples().stream()
            .flatMap(example -> Stream.of("# " + example.description(), example.command()))
            .toList());
    sheet.section("Read more", signature.links());
  }

  private Map<String, String> terms(boolean positional) {
    Map<String, String> terms = new LinkedHashMap<>();
    for (Parameter<?> parameter : signature.parameters()) {
      if (isPositional(parameter) == positional) {
        String aliases =
            positional
                ? ""
                : parameter.aliases().stream()
                    .map(alias -> (alias.length() == 1 ? "-" : "--") + alias + ", ")
                    .collect(Collectors.joining());
        boolean listsChoices =
            parameter.form() != Parameter.Form.FLAG && !parameter.type().choices().isEmpty();
        terms.put(
            aliases + spelling(parameter),
            parameter.help()
                + (listsChoices
                    ? " One of " + String.join(", ", parameter.type().choices()) + "."
                    : "")
                + (!positional && parameter.isRepeated() ? " May be repeated." : "")
                + fallback(parameter).map(value -> " Default: " + value + ".").orElse(""));
      }
    }
    return terms;
  }

  Row toRow() {
    return Row.ofType("help")
        .put("class", noun.isEmpty() ? null : noun)
        .put("verb", noun.isEmpty() ? title() : verb)
        .put("binding", binding)
        .put("summary", signature.summary())
        .put("usage", usage())
        .put("details", signature.details())
        .put("parameters", signature.parameters().stream().map(VerbPage::row).toList())
        .put(
            "examples",
            signature.examples().stream()
                .map(
                    example ->
                        Row.builder()
                            .put("command", example.command())
                            .put("description", example.description())
                            .build())
                .toList())
        .put("links", signature.links())
        .build();
  }

  private static Row row(Parameter<?> parameter) {
    return Row.builder()
        .put("name", parameter.name())
        .put("form", parameter.form().name().toLowerCase(Locale.ROOT))
        .put("type", parameter.type().name())
        .put("required", parameter.isRequired())
        .put("repeated", parameter.isRepeated())
        .put("default", fallback(parameter))
        .put("aliases", parameter.aliases())
        .put("help", parameter.help())
        .build();
  }

  private static boolean isPositional(Parameter<?> parameter) {
    return parameter.form() == Parameter.Form.ARGUMENT || parameter.form() == Parameter.Form.REST;
  }

  private static String spelling(Parameter<?> parameter) {
    if (isPositional(parameter)) {
      return parameter.name().toUpperCase(Locale.ROOT);
    }
    String value =
        parameter.type().choices().isEmpty() ? parameter.type().name() : parameter.name();
    return "--"
        + parameter.name()
        + (parameter.form() == Parameter.Form.FLAG ? "" : " " + value.toUpperCase(Locale.ROOT));
  }

  private static Optional<String> fallback(Parameter<?> parameter) {
    return parameter
        .fallback()
        .filter(value -> parameter.form() != Parameter.Form.FLAG)
        .map(
            value -> {
              if (value instanceof Enum<?> constant) {
                return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
              }
              return value instanceof Duration time
                  ? Value.of(time).text() + "s"
                  : value instanceof Argument word ? word.text() : value.toString();
            })
        .filter(text -> !text.isEmpty());
  }
}

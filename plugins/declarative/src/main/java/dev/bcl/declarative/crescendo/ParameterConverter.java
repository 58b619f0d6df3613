package dev.bcl.declarative.crescendo;

import dev.bcl.api.BclException;
import dev.bcl.declarative.document.Documents;
import dev.bcl.declarative.document.Mapping;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.parameter.ParameterSpec;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Converts the parameters of one command. */
final class ParameterConverter {
  private static final String KEYS =
      "Name OriginalName OriginalText Description ParameterType Position OriginalPosition Mandatory Required ParameterSetName Aliases DefaultValue DefaultMissingValue NoGap ApplyToExecutable ExcludeAsArgument ArgumentTransform ArgumentTransformType ValueFromPipeline ValueFromPipelineByPropertyName ValueFromRemainingArguments AdditionalParameterAttributes";
  private static final int NAMED_ONLY = Integer.MAX_VALUE;

  private final String command;
  private final Findings findings;
  private final List<Node> parameters = new ArrayList<>();
  private final ParameterNames names = new ParameterNames();
  private final Map<Integer, Node> positions = new HashMap<>();

  /** Where sets share a position, it goes to the parameter of the preferred set. */
  ParameterConverter(
      String command, List<Node> declared, String preferredSet, Mapping verb, Findings findings) {
    this.command = command;
    this.findings = findings;
    for (Node parameter : declared) {
      String original = Crescendo.required(parameter, "Name");
      if (names.add(original)) {
        parameters.add(parameter);
      } else {
        findings.add(
            parameter,
            verb,
            command + " has two parameters called " + original + ", and the first one counts");
      }
    }
    Stream.concat(
            parameters.stream().filter(each -> sets(each).contains(preferredSet)),
            parameters.stream())
        .filter(each -> position(each) != NAMED_ONLY)
        .forEach(each -> positions.putIfAbsent(position(each), each));
  }

  ParameterNames names() {
    return names;
  }

  private static int position(Node parameter) {
    int position = parameter.anyCase("Position").integer(NAMED_ONLY);
    boolean named =
        position < 0
            || takesRest(parameter)
            || ParameterTypes.of(parameter.anyCase("ParameterType").text()).name().equals("flag");
    return named ? NAMED_ONLY : position;
  }

  private static boolean takesRest(Node parameter) {
    return parameter.anyCase("ValueFromRemainingArguments").isTrue();
  }

  /** The sets that a parameter names, in lower case. None means all. */
  static List<String> sets(Node parameter) {
    List<String> sets =
        parameter.anyCase("ParameterSetName").words().stream()
            .map(set -> set.toLowerCase(Locale.ROOT))
            .filter(set -> !set.isEmpty())
            .toList();
    return sets.contains("__allparametersets") ? List.of() : sets;
  }

  Mapping convert() {
    Mapping all = new Mapping();
    for (Node parameter : parameters) {
      String name = names.of(Crescendo.required(parameter, "Name")).orElseThrow();
      Mapping keys = new Mapping();
      findings.checkKeys(parameter, keys, KEYS);
      ParameterTypes type = ParameterTypes.of(parameter.anyCase("ParameterType").text());
      describe(parameter, type, keys);
      spell(parameter, type, keys);
      check(parameter, type, keys);
      fallBack(parameter, name, type, keys);
      all.put(name, keys);
    }
    return all;
  }

  private void describe(Node parameter, ParameterTypes type, Mapping keys) {
    String original = Crescendo.required(parameter, "Name");
    keys.putAny("help", parameter.anyCase("Description").text().strip())
        .putAny("type", type.name().matches("text|boolean") ? "" : type.name());
    int position = position(parameter);
    boolean rest = takesRest(parameter);
    if (parameter.equals(positions.get(position))) {
      keys.put("position", position);
    } else if (position != NAMED_ONLY) {
      findings.add(
          parameter,
          keys,
          command
              + " -"
              + original
              + " must be typed with its name, since another parameter has its position");
    }
    boolean followed =
        keys.has("position")
            && (parameters.stream().anyMatch(ParameterConverter::takesRest)
                || positions.keySet().stream().anyMatch(other -> other > position));
    keys.putAny("rest", rest)
        .putAny("list", type.isList() && !followed && !rest)
        .putAny("split", type.isList() && !rest ? "," : "");
    keys.putAny(
            "required",
            parameter.anyCase("Mandatory").isTrue() || parameter.anyCase("Required").isTrue())
        .putAny("sets", sets(parameter));
    List<String> aliases =
        Stream.concat(
                parameter.anyCase("Aliases").words().stream(),
                parameter.anyCase("AdditionalParameterAttributes").items().stream()
                    .flatMap(attribute -> Validations.aliases(attribute).stream()))
            .toList();
    keys.putAny("aliases", names.aliases(original, aliases));
    List<String> from = new ArrayList<>();
    boolean whole = parameter.anyCase("ValueFromPipeline").isTrue();
    if (whole || parameter.anyCase("ValueFromPipelineByPropertyName").isTrue()) {
      from.add(original);
      from.addAll(aliases);
    }
    from.addAll(whole ? List.of("it", "path", "name") : List.of());
    keys.putAny("from", from);
  }

  private void spell(Node parameter, ParameterTypes type, Mapping keys) {
    if (parameter.anyCase("ExcludeAsArgument").isTrue()) {
      keys.put("pass", false);
      return;
    }
    boolean first = parameter.anyCase("ApplyToExecutable").isTrue();
    boolean attached = parameter.anyCase("NoGap").isTrue();
    Node transform = parameter.anyCase("ArgumentTransform");
    boolean isFlag = type.name().equals("flag");
    boolean transformed =
        !first
            && !isFlag
            && !transform.text().isBlank()
            && !transform.text().strip().equalsIgnoreCase("$args");
    String flag = attached && transformed ? "" : parameter.anyCase("OriginalName").text();
    keys.put("flag", flag)
        .putAny("before", first)
        .put("order", first ? 0 : parameter.anyCase("OriginalPosition").integer(0));
    if (isFlag) {
      keys.putAny("off", parameter.anyCase("DefaultMissingValue").text());
      return;
    }
    keys.putAny("dashes", flag.isEmpty());
    if (!flag.isEmpty() && attached != flag.endsWith("=")) {
      keys.put("attach", attached);
    }
    if (type.name().equals("boolean")) {
      keys.put("choices", List.of("True", "False"));
    }
    String kind = parameter.anyCase("ArgumentTransformType").text();
    Optional<Mapping> translation =
        !transformed
            ? Optional.of(new Mapping())
            : kind.isEmpty() || kind.equalsIgnoreCase("Inline")
                ? Transforms.translate(transform.text(), type)
                : Optional.empty();
    if (translation.isEmpty()) {
      refuse(
          transform,
          parameter,
          keys,
          "its transform " + PowerShell.excerpt(transform.text()) + " needs PowerShell");
    } else if (type.name().isEmpty()) {
      refuse(
          parameter,
          parameter,
          keys,
          "its type " + parameter.anyCase("ParameterType").text() + " needs PowerShell");
    } else {
      keys.putAll(translation.get());
    }
  }

  private void refuse(Node place, Node parameter, Mapping keys, String reason) {
    findings.add(
        place,
        keys.put("unsupported", reason),
        command + " -" + parameter.anyCase("Name").text() + " cannot be used: " + reason);
  }

  private void check(Node parameter, ParameterTypes type, Mapping keys) {
    if (type.isUnsigned()) {
      keys.put("min", 0);
    }
    for (Node attribute : parameter.anyCase("AdditionalParameterAttributes").items()) {
      if (Validations.aliases(attribute).isEmpty()) {
        Validations.translate(attribute, type)
            .ifPresentOrElse(
                // A rule that only asks for some text must not replace a stricter one.
                rule ->
                    keys.putAll(
                        attribute.text().matches("(?is).*NotNullOr.*") && keys.has("length")
                            ? new Mapping()
                            : rule),
                () ->
                    findings.add(
                        attribute,
                        keys,
                        command
                            + " -"
                            + parameter.anyCase("Name").text()
                            + " is not checked by "
                            + PowerShell.excerpt(attribute.text())
                            + ", which needs PowerShell"));
      }
    }
  }

  private void fallBack(Node parameter, String name, ParameterTypes type, Mapping keys) {
    Node written = parameter.anyCase("DefaultValue");
    if (written.words().isEmpty() || written.words().equals(List.of("")) || keys.has("required")) {
      return;
    }
    List<String> values =
        written.words().stream()
            .map(text -> text.replaceFirst("(?i)^\\$(true|false)$", "$1"))
            .map(
                text ->
                    type.isNumeric()
                        ? PowerShell.number(text).map(BigDecimal::toPlainString).orElse(text)
                        : text)
            .flatMap(text -> PowerShell.interpolate(text).stream())
            .toList();
    String problem =
        values.size() < written.words().size()
            ? "needs PowerShell"
            : fits(name, keys.put("default", values.size() == 1 ? values.get(0) : values))
                ? ""
                : "is not a valid value";
    if (!problem.isEmpty()) {
      String reason =
          "its default " + PowerShell.excerpt(String.join(",", written.words())) + " " + problem;
      findings.add(
          written,
          keys.without("default").put("needed", reason),
          command + " -" + parameter.anyCase("Name").text() + " must be given: " + reason);
    }
  }

  private static boolean fits(String name, Mapping keys) {
    try {
      return new ParameterSpec(
              name, Documents.parse("parameter.yaml", keys.toYaml()), script -> new byte[0])
          .name()
          .equals(name);
    } catch (IOException | BclException unfit) {
      return false;
    }
  }
}

package dev.bcl.declarative.crescendo;

import dev.bcl.declarative.document.Mapping;
import dev.bcl.declarative.document.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Translates the usual argument transforms into the keys of a parameter. */
final class Transforms {
  private static final String FOR_EACH = "(?:%|foreach-object|foreach)";
  private static final String LITERAL = PowerShell.LITERAL;
  private static final Map<String, String> ITEM = Map.of("$_", "it");
  private static final Map<String, String> KEYS =
      Map.of("$_", "key", "$v[$_]", "value", "$v.$_", "value");
  private static final Map<String, String> ENTRIES =
      Map.of("$_.key", "key", "$_.name", "key", "$_.value", "value");

  private final ParameterTypes type;

  private Transforms(ParameterTypes type) {
    this.type = type;
  }

  /** The keys that do what some code does, or empty if there is any doubt. */
  static Optional<Mapping> translate(String code, ParameterTypes type) {
    // Crescendo pastes the code into single quotes, so its authors double theirs.
    String plain = code.replace("''", "").contains("'") ? code : code.replace("''", "'");
    String body =
        PowerShell.match("param \\( (?:\\[[\\w.\\[\\]]+\\] )?(\\$\\w+) \\) ;? (.*)", plain)
            .map(
                match ->
                    match
                        .group(2)
                        .replaceAll("(?i)" + Pattern.quote(match.group(1)) + "\\b", "\\$v"))
            .orElseGet(() -> plain.replaceAll("(?i)\\$args(?:\\[0\\]|\\b(?!\\[))", "\\$v"));
    return new Transforms(type)
        .joined(body.strip().replaceFirst("(?i)^return\\s+", "").replaceFirst(";$", ""));
  }

  private Optional<Mapping> joined(String code) {
    Optional<MatchResult> operator =
        PowerShell.match("(.+?) -join " + LITERAL, code)
            .filter(match -> PowerShell.split(match.group(1), '|').size() == 1);
    if (operator.isPresent()) {
      return items(operator.get().group(1))
          .map(keys -> keys.put("join", PowerShell.unquote(operator.get().group(2))));
    }
    Optional<MatchResult> method =
        PowerShell.match("\\[(?:system\\.)?string\\]::join\\( " + LITERAL + " , (.+)\\)", code);
    return method.isPresent()
        ? items(method.get().group(2))
            .map(keys -> keys.put("join", PowerShell.unquote(method.get().group(1))))
        : items(code);
  }

  private Optional<Mapping> items(String written) {
    String code =
        PowerShell.match("@?\\((.*)\\)", written)
            .map(match -> match.group(1))
            .orElse(written)
            .strip();
    if (type.name().equals("pair")) {
      return loop("\\$v\\.keys", code)
          .flatMap(body -> words(body, KEYS))
          .or(() -> loop("\\$v\\.getenumerator\\(\\)", code).flatMap(body -> words(body, ENTRIES)));
    }
    if (code.equals("$v")) {
      return Optional.of(new Mapping());
    }
    return loop("\\$v", code)
        .flatMap(this::item)
        .or(() -> type.isList() ? Optional.empty() : item(code.replaceAll("\\$v\\b", "\\$_")));
  }

  private static Optional<String> loop(String source, String code) {
    return PowerShell.match(source + "\\.foreach \\( \\{(.*)\\} \\)", code)
        .or(() -> PowerShell.match(source + "\\.foreach\\{(.*)\\}", code))
        .or(() -> PowerShell.match(source + " \\| " + FOR_EACH + " \\{(.*)\\}", code))
        .map(match -> match.group(1))
        .or(
            () ->
                PowerShell.match("foreach \\( (\\$\\w+) in " + source + " \\) \\{(.*)\\}", code)
                    .map(
                        match ->
                            match
                                .group(2)
                                .replaceAll(
                                    "(?i)" + Pattern.quote(match.group(1)) + "\\b", "\\$_")));
  }

  private Optional<Mapping> item(String code) {
    return PowerShell.match(
            "\\$_(?:\\.tostring\\(\\))?\\.to(lower|upper)(?:invariant)?\\(\\)", code)
        .map(match -> new Mapping().put("case", match.group(1).toLowerCase(Locale.ROOT)))
        .or(
            () ->
                PowerShell.match("\\$_ \\* (\\S+)", code)
                    .filter(match -> type.isNumeric())
                    .flatMap(match -> PowerShell.number(match.group(1)))
                    .map(factor -> new Mapping().put("multiply", factor)))
        .or(() -> words(code, ITEM));
  }

  /** One or more expressions, each of which gives a word. */
  private static Optional<Mapping> words(String code, Map<String, String> variables) {
    List<Optional<String>> words = new ArrayList<>();
    for (String statement : PowerShell.split(code.replace('\n', ';'), ';')) {
      Optional<String> formatted = formatted(statement, variables);
      if (formatted.isPresent()) {
        words.add(formatted);
      } else if (!statement.isEmpty()) {
        List<String> items = PowerShell.split(statement, ',');
        // The comma binds more tightly than the plus, so a list of sums is not what it seems.
        items.forEach(
            item -> words.add(items.size() > 1 ? term(item, variables) : sum(item, variables)));
      }
    }
    List<String> found = words.stream().flatMap(Optional::stream).toList();
    return found.isEmpty() || found.size() < words.size()
        ? Optional.empty()
        : Optional.of(
            new Mapping().putAny("each", found.equals(List.of("<it>")) ? List.of() : found));
  }

  private static Optional<String> formatted(String code, Map<String, String> variables) {
    return PowerShell.match(LITERAL + " -f (.+)", code)
        .flatMap(
            match -> {
              String text = Template.escape(PowerShell.unquote(match.group(1)));
              List<String> operands = PowerShell.split(match.group(2), ',');
              for (int i = 0; i < operands.size(); i++) {
                Optional<String> operand = term(operands.get(i), variables);
                if (operand.isEmpty()) {
                  return operand;
                }
                text = text.replace("{" + i + "}", operand.get());
              }
              return Optional.of(text).filter(filled -> !filled.contains("{"));
            });
  }

  /** Text joined by plus signs. It must begin with a string, or the sum could be arithmetic. */
  private static Optional<String> sum(String code, Map<String, String> variables) {
    List<String> terms = PowerShell.split(code, '+');
    List<String> parts = terms.stream().flatMap(each -> term(each, variables).stream()).toList();
    return parts.size() < terms.size() || (terms.size() > 1 && code.startsWith("$"))
        ? Optional.empty()
        : Optional.of(String.join("", parts));
  }

  private static Optional<String> term(String code, Map<String, String> variables) {
    String name =
        variables.get(
            code.toLowerCase(Locale.ROOT).replaceFirst("^\\[string\\]|\\.tostring\\(\\)$", ""));
    if (name != null) {
      return Optional.of("<" + name + ">");
    }
    if (PowerShell.match(LITERAL, code).isPresent()) {
      return Optional.of(Template.escape(PowerShell.unquote(code)));
    }
    return PowerShell.match("\"([^\"`]*)\"", code)
        .map(
            match -> {
              String text = Template.escape(match.group(1));
              for (Map.Entry<String, String> variable : variables.entrySet()) {
                String bare = variable.getKey().equals("$_") ? "|\\$_(?![\\w:])|\\$\\{[_v]}" : "";
                text =
                    text.replaceAll(
                        "(?i)" + Pattern.quote("$(" + variable.getKey() + ")") + bare,
                        "<" + variable.getValue() + ">");
              }
              return text;
            })
        .filter(text -> !text.contains("$"));
  }
}

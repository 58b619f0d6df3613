package dev.bcl.declarative.crescendo;

import dev.bcl.declarative.document.Mapping;
import dev.bcl.declarative.document.Node;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Translates a parameter's PowerShell attributes, such as ValidateSet. */
final class Validations {
  private static final int UNLIMITED = Integer.MAX_VALUE;

  private Validations() {}

  /** The keys that check what an attribute checks, or empty. */
  static Optional<Mapping> translate(Node attribute, ParameterTypes type) {
    return PowerShell.match("\\[ (\\w+) (?:\\((.*)\\))? \\]", attribute.text())
        .flatMap(
            match -> {
              String inside = Objects.requireNonNullElse(match.group(2), "");
              List<String> arguments =
                  PowerShell.split(inside, ',').stream()
                      .filter(each -> !each.isEmpty() && !each.matches("(?s)\\w+\\s*=.*"))
                      .toList();
              List<String> texts = arguments.stream().map(PowerShell::unquote).toList();
              List<BigDecimal> numbers =
                  arguments.stream().flatMap(each -> PowerShell.number(each).stream()).toList();
              Mapping keys = new Mapping();
              return switch (match.group(1).toLowerCase(Locale.ROOT)) {
                case "validateset" ->
                    Optional.of(keys.put("choices", texts))
                        .filter(
                            any ->
                                !texts.isEmpty()
                                    && arguments.stream()
                                        .noneMatch(each -> each.matches("(?s)[\\[$@].*")));
                case "validatepattern" ->
                    texts.stream()
                        .findFirst()
                        .flatMap(text -> PowerShell.pattern(text, attribute))
                        .map(pattern -> keys.put("pattern", pattern));
                case "validatelength" ->
                    Optional.of(keys.put("length", numbers)).filter(any -> areTwoCounts(numbers));
                case "validatecount" ->
                    Optional.of(keys.put("count", numbers)).filter(any -> areTwoCounts(numbers));
                case "validaterange" ->
                    numbers.size() == 2
                        ? Optional.of(
                            numeric(type).put("min", numbers.get(0)).put("max", numbers.get(1)))
                        : namedRange(inside, type);
                case "validatescript" -> comparisons(inside, type);
                case "validatenotnullorempty" ->
                    Optional.of(keys.put("length", List.of(1, UNLIMITED)));
                case "validatenotnullorwhitespace" -> Optional.of(keys.put("pattern", "\\S"));
                case "validatenotnull",
                    "allownull",
                    "allowemptystring",
                    "allowemptycollection",
                    "supportswildcards",
                    "psdefaultvalue" ->
                    Optional.of(keys);
                default -> Optional.empty();
              };
            })
        .filter(keys -> !type.name().equals("flag"));
  }

  /** The names that an Alias attribute gives. */
  static List<String> aliases(Node attribute) {
    return PowerShell.match("\\[ alias \\((.*)\\) \\]", attribute.text()).stream()
        .flatMap(match -> PowerShell.split(match.group(1), ',').stream())
        .map(PowerShell::unquote)
        .toList();
  }

  private static boolean areTwoCounts(List<BigDecimal> numbers) {
    return numbers.size() == 2
        && numbers.stream()
            .allMatch(
                number -> number.scale() == 0 && number.toBigInteger().bitLength() < Integer.SIZE);
  }

  private static Mapping numeric(ParameterTypes type) {
    return new Mapping().put("type", type.isNumeric() ? type.name() : "number");
  }

  private static Optional<Mapping> namedRange(String kind, ParameterTypes type) {
    return PowerShell.match(".*?(non)?(positive|negative)['\"]?", kind)
        .flatMap(
            match -> {
              boolean positive = match.group(2).equalsIgnoreCase("positive");
              return bound(
                  numeric(type),
                  match.group(1) == null ? (positive ? "gt" : "lt") : (positive ? "le" : "ge"),
                  BigDecimal.ZERO,
                  type);
            });
  }

  private static Optional<Mapping> comparisons(String block, ParameterTypes type) {
    Optional<Mapping> keys = Optional.of(numeric(type)).filter(any -> type.isNumeric());
    for (String test : block.strip().replaceAll("^\\{|\\}$", "").split("(?i)-and")) {
      keys =
          keys.flatMap(
              known ->
                  PowerShell.match("\\(? \\$_ -(ge|gt|le|lt) ([-\\w.]+) \\)?", test)
                      .flatMap(
                          match ->
                              PowerShell.number(match.group(2))
                                  .flatMap(
                                      limit ->
                                          bound(
                                              known,
                                              match.group(1).toLowerCase(Locale.ROOT),
                                              limit,
                                              type))));
    }
    return keys;
  }

  private static Optional<Mapping> bound(
      Mapping keys, String operator, BigDecimal limit, ParameterTypes type) {
    boolean lower = operator.startsWith("g");
    if (operator.endsWith("e")) {
      return Optional.of(keys.put(lower ? "min" : "max", limit));
    }
    return type.name().equals("integer") && limit.scale() <= 0
        ? Optional.of(
            keys.put(lower ? "min" : "max", limit.add(BigDecimal.valueOf(lower ? 1 : -1))))
        : Optional.empty();
  }
}

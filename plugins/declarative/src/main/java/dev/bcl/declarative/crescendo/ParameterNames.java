package dev.bcl.declarative.crescendo;

import dev.bcl.declarative.parameter.ParameterSpec;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Names the parameters of one command. The host matches names whatever their case and dashes, so
 * {@code input-file} answers to {@code -InputFile}.
 */
final class ParameterNames {
  private final Map<String, String> names = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>(ParameterSpec.RESERVED);

  /** Gives a parameter its name, unless an earlier one is called the same. */
  boolean add(String original) {
    String plain =
        original
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9_-]", "-")
            .replaceFirst("^(?=[_-])", "tool");
    String dashed = original.replaceAll("([a-z])([A-Z])", "$1-$2").toLowerCase(Locale.ROOT);
    String name =
        dashed.matches("[a-z0-9][a-z0-9_-]*") && !isReserved(dashed)
            ? dashed
            : isReserved(plain) ? "tool-" + plain : plain;
    return !names.containsKey(original.toLowerCase(Locale.ROOT))
        && taken.add(name)
        && names.put(original.toLowerCase(Locale.ROOT), name) == null;
  }

  /** The name in the binding for a name in the definition. */
  Optional<String> of(String original) {
    return Optional.ofNullable(names.get(original.toLowerCase(Locale.ROOT)));
  }

  /**
   * The aliases that are still free. A parameter that had to be renamed keeps its own name with a
   * capital, so that {@code -Yes} is the tool's while {@code --yes} stays BCL's.
   */
  List<String> aliases(String original, List<String> declared) {
    boolean renamed =
        !of(original).orElseThrow().replace("-", "").equalsIgnoreCase(original.replace("-", ""));
    Stream<String> own =
        renamed
            ? Stream.of(original.substring(0, 1).toUpperCase(Locale.ROOT) + original.substring(1))
            : Stream.of();
    return Stream.concat(own, declared.stream().map(alias -> alias.toLowerCase(Locale.ROOT)))
        .filter(alias -> !alias.isEmpty() && taken.add(alias))
        .toList();
  }

  private static boolean isReserved(String name) {
    return ParameterSpec.RESERVED.contains(name) || name.matches("instances|parameters");
  }
}

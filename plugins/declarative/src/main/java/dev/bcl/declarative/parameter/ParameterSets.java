package dev.bcl.declarative.parameter;

import dev.bcl.api.BclException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out which set of parameters a call uses. */
public final class ParameterSets {
  private ParameterSets() {}

  /** The names of all sets, the default first. */
  public static List<String> names(List<ParameterSpec> parameters, String preferred) {
    return Stream.concat(
            Stream.of(preferred), parameters.stream().flatMap(each -> each.sets().stream()))
        .filter(set -> !set.isEmpty())
        .distinct()
        .toList();
  }

  /**
   * The set in use, or empty text where the arguments leave it open.
   *
   * @throws BclException if the given parameters exclude each other, or a required one is missing
   */
  public static String choose(List<ParameterSpec> parameters, String preferred, Set<String> given) {
    List<String> open = new ArrayList<>(names(parameters, preferred));
    List<String> deciding = new ArrayList<>();
    for (ParameterSpec parameter : parameters) {
      if (given.contains(parameter.name()) && !parameter.sets().isEmpty()) {
        open.retainAll(parameter.sets());
        if (open.isEmpty()) {
          throw BclException.usage(
              "--" + parameter.name() + " cannot be used with " + String.join(" and ", deciding));
        }
        deciding.add("--" + parameter.name());
      }
    }
    if (open.isEmpty()) {
      open.add("");
    }
    List<String> complete =
        open.stream().filter(set -> missing(parameters, set, given).isEmpty()).toList();
    if (complete.isEmpty()) {
      throw BclException.usage(
          "missing "
              + open.stream()
                  .map(set -> missing(parameters, set, given))
                  .distinct()
                  .collect(Collectors.joining(", or ")));
    }
    if (complete.contains(preferred)) {
      return preferred;
    }
    boolean decided =
        complete.size() == 1 && (!deciding.isEmpty() || names(parameters, preferred).size() == 1);
    return decided ? complete.get(0) : "";
  }

  private static String missing(List<ParameterSpec> parameters, String set, Set<String> given) {
    return parameters.stream()
        .filter(each -> each.isRequired() && each.belongsTo(set) && !given.contains(each.name()))
        .map(each -> "--" + each.name())
        .collect(Collectors.joining(" and "));
  }
}

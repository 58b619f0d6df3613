package dev.bcl.console.arguments;

import dev.bcl.api.Platform;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.console.expansion.Expanded;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A verb's words, sorted out by its signature.
 *
 * @param given by name, the words of each parameter that was written
 * @param instances null if none were written
 * @param source the words as source text, all expanded, without {@code --yes}
 */
public record Bound(
    Map<String, List<Argument>> given, @Nullable List<Expanded> instances, List<String> source) {
  /** {@code --help}. */
  public static final Parameter<Boolean> HELP =
      Parameter.flag("help", "Show how to use this verb.");

  /** {@code --dry-run}. */
  public static final Parameter<Boolean> DRY_RUN =
      Parameter.flag("dry-run", "Show the plan and change nothing.");

  /** {@code --yes}. */
  public static final Parameter<Boolean> YES = Parameter.flag("yes", "Answer the confirmation.");

  /** {@code --plan-for}. */
  public static final Parameter<Platform> PLAN_FOR =
      Parameter.option(
          "plan-for",
          ParameterType.choice(Platform.class),
          "With --dry-run, plan for another system.");

  /** The options that every verb has. */
  public static final List<Parameter<?>> COMMON = List.of(HELP, DRY_RUN, YES, PLAN_FOR);

  /** The values that were written for a parameter, or else its default. */
  public <T> List<T> all(Parameter<T> parameter) {
    List<Argument> words = given.get(parameter.name());
    if (words == null) {
      return parameter.fallback().stream().toList();
    }
    List<T> values = new ArrayList<>(words.size());
    for (Argument word : words) {
      values.add(parameter.type().read(word).orElseThrow());
    }
    return values;
  }

  /** Whether a flag is on. */
  public boolean is(Parameter<Boolean> flag) {
    return all(flag).contains(true);
  }
}

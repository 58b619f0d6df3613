package dev.bcl.packages.verbs;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.packages.inventory.Managers;
import dev.bcl.packages.manager.Ability;
import dev.bcl.packages.manager.PackageManager;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code PACKAGE SEARCH}: what the managers could install. */
@Component
@VerbOf(noun = "PACKAGE", name = "SEARCH")
public final class Search implements Verb {
  private static final Parameter<String> WORDS =
      Parameter.argument("words", ParameterType.TEXT, "What to look for.").repeated();
  private static final Parameter<Long> LIMIT =
      Parameter.option("limit", ParameterType.COUNT, "The most rows from each manager.")
          .orElse(20L);

  @Override
  public Signature signature() {
    return Signature.describing("Search every manager for packages.")
        .details(
            "A manager that cannot search by words still finds an exact name. Exact names come first.")
        .with(WORDS, LIMIT, ManagerOption.MANAGER)
        .example("PACKAGE SEARCH ripgrep", "See which managers offer ripgrep.");
  }

  @Override
  public Plan plan(Call call) {
    List<String> words = call.all(WORDS);
    for (String word : words) {
      if (word.isBlank() || word.startsWith("-")) {
        throw BclException.usage(
                "a search word must not be empty or start with a dash, but got \"" + word + "\"")
            .at(word);
      }
    }
    int limit = (int) Math.min(call.get(LIMIT), Integer.MAX_VALUE);
    String phrase = String.join(" ", words);
    return Plan.reading(
        Action.yielding(
            "search the managers",
            execution ->
                Values.from(
                    Managers.ask(
                            ManagerOption.managers(call),
                            execution,
                            manager -> search(manager, words, limit, execution))
                        .values()
                        .stream()
                        .flatMap(found -> found.stream().limit(limit))
                        .sorted(
                            Comparator.comparing(
                                found -> !found.offer().name().equalsIgnoreCase(phrase)))
                        .map(found -> found.row().build())
                        .toList())));
  }

  private static List<Offered> search(
      PackageManager manager, List<String> words, int limit, Context context) throws IOException {
    if (words.isEmpty() || limit == 0) {
      return List.of();
    }
    if (manager.abilities(context).contains(Ability.SEARCH)) {
      try {
        return manager.search(words, limit, context).stream()
            .map(offer -> new Offered(manager, offer))
            .toList();
      } catch (BclException e) {
        if (e.code().equals("timeout")) {
          throw e;
        }
        context.warn(manager.name() + " is asked for the exact name only: " + e.getMessage());
      }
    }
    return Offered.exactly(manager, String.join(" ", words), context);
  }
}

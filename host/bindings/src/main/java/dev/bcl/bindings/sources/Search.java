package dev.bcl.bindings.sources;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.bindings.index.PublisherKey;
import dev.bcl.bindings.index.Release;
import dev.bcl.bindings.index.Summary;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** {@code BINDING SEARCH}: finds bindings in the user's sources. */
@Component
@VerbOf(noun = "BINDING", name = "SEARCH")
public final class Search implements Verb {
  /** The type of its rows. */
  public static final String TYPE = "binding-release";

  private static final Parameter<String> WORDS =
      Parameter.argument(
              "words",
              ParameterType.TEXT,
              "Words that must all be in the name, description, nouns, programs or tags.")
          .optional()
          .repeated();
  private static final Parameter<Boolean> ALL =
      Parameter.flag("all", "Show every version, not just the newest.");

  @Override
  public Signature signature() {
    return Signature.describing("Find bindings in your sources.")
        .with(WORDS, ALL)
        .example("BINDING SEARCH kubectl", "Find the bindings for a program.")
        .example("BINDING SEARCH", "List all that there are.");
  }

  @Override
  public Plan plan(Call call) {
    List<String> words =
        call.all(WORDS).stream()
            .flatMap(text -> Stream.of(text.toLowerCase(Locale.ROOT).split("\\s+")))
            .toList();
    boolean all = call.get(ALL);
    return Plan.reading(
        Action.yielding(
            "search the sources",
            run -> {
              var sources = new Sources(run);
              if (sources.listed().isEmpty()) {
                throw Sources.none("there is nowhere to search");
              }
              Set<List<Object>> seen = new HashSet<>();
              List<Row> rows =
                  sources.all().stream()
                      .sorted(
                          Comparator.comparing(
                                  (Offer offer) ->
                                      !words.contains(offer.name().toLowerCase(Locale.ROOT)))
                              .thenComparing(Offer::name)
                              .thenComparing(
                                  offer -> offer.release().version(), Comparator.reverseOrder()))
                      .filter(offer -> all || seen.add(List.of(offer.name(), offer.source())))
                      .filter(offer -> matches(offer.release(), words))
                      .map(Search::row)
                      .toList();
              sources.failures().forEach(run::report);
              return Values.from(rows);
            }));
  }

  private static boolean matches(Release release, List<String> words) {
    var summary = new Summary(release.bundle());
    String text =
        Stream.of(
                List.of(release.name(), release.bundle().header("Bundle-Description")),
                summary.nouns(),
                summary.programs(),
                release.tags())
            .flatMap(List::stream)
            .collect(Collectors.joining(" "))
            .toLowerCase(Locale.ROOT);
    return words.stream().allMatch(text::contains);
  }

  private static Row row(Offer offer) {
    Release release = offer.release();
    return release
        .described()
        .types(List.of(TYPE))
        .put("size", new Value.Size(release.size()))
        .put("publisher", PublisherKey.fingerprint(release.key()))
        .put("source", offer.source().text())
        .build();
  }
}

package dev.bcl.containers.query;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.text.Suggestions;
import dev.bcl.api.verb.Call;
import dev.bcl.containers.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * Finds what instances stand for, asking each engine once however many there are.
 *
 * @param <T> a container or an image
 */
public abstract class Finder<T> {
  private static final int SHORTEST_ID = 4;

  private final Call call;
  private final List<Engine> engines;
  private final Survey<T> survey;

  Finder(Call call, List<Wanted> instances, BiFunction<List<Engine>, Context, Survey<T>> question) {
    this.call = call;
    engines =
        Engines.of(call).stream()
            .filter(engine -> instances.stream().anyMatch(wanted -> wanted.mayBeIn(engine)))
            .toList();
    survey = question.apply(engines, call);
  }

  /** Those of one engine's items that have a name. */
  abstract List<T> named(String name, List<T> items);

  abstract String name(T item);

  abstract String id(T item);

  /** The item as it is when its id was given; several rows of one image then become one. */
  T byId(T item) {
    return item;
  }

  /** A stand-in for a dry run, when the engine cannot be asked. */
  abstract T assumed(String name);

  /** Everything that an instance may mean. A name comes before the start of an id. */
  public List<Held<T>> matches(Wanted wanted) {
    List<Held<T>> byName = new ArrayList<>();
    List<Held<T>> byId = new ArrayList<>();
    String prefix = wanted.id().orElse(wanted.name()).replaceFirst("^sha256:", "");
    for (Engine engine : engines.stream().filter(wanted::mayBeIn).toList()) {
      List<T> items =
          survey.found().stream()
              .filter(held -> held.engine().equals(engine))
              .map(Held::item)
              .filter(item -> wanted.id().map(id(item)::startsWith).orElse(true))
              .toList();
      named(wanted.name(), items).forEach(item -> byName.add(new Held<>(engine, item)));
      List<T> sameId =
          items.stream()
              .filter(item -> !id(item).equals(name(item)) || isHash(id(item)))
              .filter(item -> prefix.length() >= SHORTEST_ID && id(item).startsWith(prefix))
              .toList();
      sameId.stream()
          .map(item -> sameId.size() > 1 ? byId(item) : item)
          .distinct()
          .forEach(item -> byId.add(new Held<>(engine, item)));
    }
    boolean rowWithName = wanted.id().isPresent() && !wanted.id().get().equals(wanted.name());
    return byName.isEmpty() && !rowWithName ? byId : byName;
  }

  /** The one thing that an instance means. */
  public Held<T> find(Wanted wanted) {
    List<Held<T>> matches = matches(wanted);
    if (matches.size() == 1) {
      return matches.get(0);
    }
    if (!matches.isEmpty()) {
      throw ambiguous(wanted.name(), matches);
    }
    List<Engine> asked = engines.stream().filter(wanted::mayBeIn).toList();
    BclException failure = asked.size() == 1 ? survey.failures().get(asked.get(0)) : null;
    if (failure == null) {
      throw unknown(wanted);
    }
    if (!call.isDryRun()) {
      throw failure;
    }
    call.note(failure.getMessage());
    return new Held<>(asked.get(0), assumed(wanted.name()));
  }

  private static boolean isHash(String id) {
    return id.length() == 64;
  }

  private BclException ambiguous(String name, List<Held<T>> matches) {
    List<Engine> holders = matches.stream().map(Held::engine).distinct().toList();
    if (holders.size() > 1) {
      return BclException.usage(
              "\"" + name + "\" is in more than one engine: " + Engines.names(holders, " and "))
          .at(name)
          .help("add --engine " + Engines.names(holders, " or --engine "));
    }
    return BclException.usage(
            "\""
                + name
                + "\" could be "
                + matches.stream()
                    .map(held -> name(held.item()))
                    .collect(Collectors.joining(" or ")))
        .at(name)
        .help("give the full name");
  }

  private BclException unknown(Wanted wanted) {
    String noun = call.noun().equals("VM") ? "VM" : call.noun().toLowerCase(Locale.ROOT);
    List<String> names = survey.found().stream().map(held -> name(held.item())).toList();
    String outages =
        survey.outages().stream()
            .map(outage -> "; " + outage.getMessage())
            .collect(Collectors.joining());
    return BclException.failure(
            "no "
                + noun
                + " is named \""
                + wanted.name()
                + "\""
                + wanted.id().map(id -> " with the id " + id).orElse("")
                + outages)
        .at(wanted.name())
        .code(noun.equals("image") ? "image-not-known" : "container-not-known")
        .help(
            names.stream()
                .filter(name -> ("/" + name).contains("/" + wanted.name() + ":"))
                .findFirst()
                .map(tagged -> "did you mean \"" + tagged + "\"?")
                .or(() -> Suggestions.didYouMean(wanted.name(), names))
                .filter(hint -> !names.contains(wanted.name()))
                .orElse(call.noun() + " LIST shows what there is"));
  }
}

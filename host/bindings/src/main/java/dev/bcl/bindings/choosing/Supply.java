package dev.bcl.bindings.choosing;

import dev.bcl.api.BclException;
import dev.bcl.api.text.ShellWords;
import dev.bcl.api.text.Suggestions;
import dev.bcl.bindings.index.Facts;
import dev.bcl.bindings.index.Names;
import dev.bcl.bindings.index.PublisherKey;
import dev.bcl.bindings.index.Release;
import dev.bcl.bindings.sources.Location;
import dev.bcl.bindings.sources.Offer;
import dev.bcl.bindings.sources.Sources;
import dev.bcl.launcher.container.BundleFile;
import dev.bcl.launcher.container.Catalog;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides which source a name comes from, and whether its publisher is the expected one. */
public final class Supply {

  private final Sources sources;
  private final Catalog catalog;
  private final Optional<Location> preferred;
  private final Map<String, Location> named = new HashMap<>();

  /** The preferred source is the one that the user named, if any. */
  public Supply(Sources sources, Catalog catalog, Optional<Location> preferred) {
    this.sources = sources;
    this.catalog = catalog;
    this.preferred = preferred;
  }

  /** Takes one binding from this source, as a piped row of BINDING SEARCH asks. */
  public void prefer(String name, Location source) {
    named.put(name, source);
  }

  private Optional<Location> preferred(String name) {
    return preferred.or(() -> Optional.ofNullable(named.get(name)));
  }

  /** The versions of a binding in its one source, the newest first. */
  public List<Offer> versionsOf(String name) {
    Names.checked(name);
    Optional<Location> home = preferred(name).or(() -> followed(name));
    List<Offer> pool = home.map(sources::in).orElseGet(sources::all);
    if (home.isEmpty()) {
      requireEverySource(name);
    }
    List<Offer> offers =
        pool.stream().filter(offer -> offer.name().equals(name)).sorted(newestFirst()).toList();
    if (offers.isEmpty()) {
      if (catalog
          .named(name)
          .filter(file -> file.origin() != BundleFile.Origin.INSTALLED)
          .isPresent()) {
        throw BclException.failure(name + " is built in, and needs no installing").at(name);
      }
      if (sources.listed().isEmpty()) {
        throw Sources.none("there is no binding named " + name).at(name);
      }
      throw BclException.failure(
              home.map(source -> source + " has no").orElse("no source has a")
                  + " binding named "
                  + name)
          .at(name)
          .help(
              Suggestions.didYouMean(name, pool.stream().map(Offer::name).toList())
                  .orElse("BINDING SEARCH lists what there is."));
    }
    requireOneSource(name, offers);
    return offers;
  }

  /**
   * All that could be brought in as a dependency. It never replaces a part of BCL, or a binding
   * that came from elsewhere.
   */
  List<Offer> dependencies() {
    return sources.all().stream()
        .filter(
            offer ->
                catalog.named(offer.name()).isEmpty()
                    || (followed(offer.name()).equals(Optional.of(offer.source()))
                        && !catalog.installed().disabled().contains(offer.name())))
        .sorted(
            Comparator.comparing((Offer offer) -> !preferred.equals(Optional.of(offer.source())))
                .thenComparing(newestFirst()))
        .toList();
  }

  /** Refuses a chosen offer whose source is in doubt, or which its publisher did not sign. */
  public void verify(Offer offer) {
    String name = offer.name();
    if (Stream.of(preferred(name), followed(name)).noneMatch(Optional.of(offer.source())::equals)) {
      requireOneSource(
          name, sources.all().stream().filter(each -> each.name().equals(name)).toList());
      requireEverySource(name);
    }
    Release release = offer.release();
    if (!release.isAuthentic()) {
      throw BclException.failure(release + " from " + offer.source() + " has a wrong signature")
          .help(
              "its entry in the index, such as its checksum, was changed after it was published. Nothing was changed.");
    }
    String known = catalog.installed().fact(name, Facts.KEY);
    String expected =
        !known.isEmpty()
            ? known
            : sources.in(offer.source()).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElse(offer)
                .release()
                .key();
    if (!expected.equals(release.key())) {
      throw BclException.failure(
              "the publisher key of "
                  + name
                  + " has changed: "
                  + release
                  + " is signed by "
                  + PublisherKey.fingerprint(release.key())
                  + ", not by "
                  + PublisherKey.fingerprint(expected))
          .help(
              "someone else may have taken over the source."
                  + (known.isEmpty()
                      ? ""
                      : " If the publisher confirms the new key, run BINDING REMOVE "
                          + name
                          + " and install it again."));
    }
  }

  /** The enabled bindings that came from a listed source. */
  public List<String> following() {
    return catalog.installed().bindings().keySet().stream()
        .filter(
            name -> followed(name).isPresent() && !catalog.installed().disabled().contains(name))
        .toList();
  }

  /** Whether it is settled which source a name comes from. */
  public boolean hasHome(String name) {
    return preferred(name).isPresent() || followed(name).isPresent();
  }

  /** The listed source that an installed binding came from. */
  private Optional<Location> followed(String name) {
    return Optional.of(new Location(catalog.installed().fact(name, Facts.SOURCE)))
        .filter(sources.listed()::contains);
  }

  /** While a source is silent, another could slip in a binding of the same name. */
  private void requireEverySource(String name) {
    sources.failures().stream()
        .findFirst()
        .ifPresent(
            failure -> {
              throw BclException.failure(failure.getMessage())
                  .help(
                      sources.listed().size() == 1
                          ? failure.help()
                          : name + " might be in that source. Name the one to use with --source.");
            });
  }

  private static void requireOneSource(String name, List<Offer> offers) {
    List<String> places =
        offers.stream().map(offer -> offer.source().text()).distinct().sorted().toList();
    if (places.size() > 1) {
      throw BclException.failure(
              name + " is in more than one source: " + String.join(" and ", places))
          .at(name)
          .help(
              "choose one, as in BINDING INSTALL "
                  + name
                  + " --source "
                  + ShellWords.quote(places.get(0)));
    }
  }

  private static Comparator<Offer> newestFirst() {
    return Comparator.comparing((Offer offer) -> offer.release().version()).reversed();
  }
}

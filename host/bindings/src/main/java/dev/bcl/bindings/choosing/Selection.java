package dev.bcl.bindings.choosing;

import dev.bcl.api.BclException;
import dev.bcl.bindings.sources.Offer;
import dev.bcl.launcher.container.BundleFile;
import dev.bcl.launcher.container.Catalog;
import dev.bcl.launcher.container.Resolution;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Version;

/**
 * The bundles that one command would install, chosen so that they and all that is installed still
 * resolve. It changes nothing.
 */
public final class Selection {
  private static final int MOST_TRIES = 200;
  private final Catalog catalog;
  private final Resolution resolution;
  private final Supply supply;
  private final IdentityHashMap<BundleFile, Offer> origins = new IdentityHashMap<>();
  private final Set<String> fixed = new HashSet<>();
  private Map<String, BundleFile> asked = Map.of();
  private Map<String, BundleFile> chosen = Map.of();
  private String refusal = "";
  private int tries;

  /** Starts with nothing chosen. */
  public Selection(Catalog catalog, Resolution resolution, Supply supply) {
    this.catalog = catalog;
    this.resolution = resolution;
    this.supply = supply;
  }

  /** Takes these very bundles, and what they need from the sources. */
  public void add(List<BundleFile> files) {
    Map<String, BundleFile> all = new LinkedHashMap<>(asked);
    for (BundleFile file : files) {
      if (!fixed.add(file.name())) {
        throw BclException.usage(
            file.name() + " is given twice, and only one version of a binding can be installed");
      }
      all.put(file.name(), file);
    }
    chosen =
        solved(all, fixed)
            .orElseThrow(
                () ->
                    refused(
                        files.stream().map(BundleFile::name).collect(Collectors.joining(", ")),
                        refusal));
    asked = all;
  }

  /** One published version, to be given to {@link #add}. */
  public BundleFile published(String name, Version version) {
    List<Offer> offers = supply.versionsOf(name);
    Offer offer =
        offers.stream()
            .filter(each -> each.release().version().equals(version))
            .findFirst()
            .orElseThrow(
                () ->
                    BclException.failure(name + " has no version " + version)
                        .help(
                            "there are "
                                + offers.stream()
                                    .map(each -> each.release().version().toString())
                                    .collect(Collectors.joining(", "))
                                + "."));
    return bundleOf(offer);
  }

  /**
   * Takes of each the newest version that can run here, unless that is not above the installed one.
   *
   * @return by name, why a newer version was passed over
   */
  public Map<String, String> addNewest(Collection<String> names) {
    Map<String, BundleFile> askedBefore = asked;
    Map<String, BundleFile> chosenBefore = chosen;
    Deque<String> order = new ArrayDeque<>(names);
    Set<String> promoted = new HashSet<>();
    while (true) {
      // One binding's update may clear the way for another's that was tried before it.
      List<String> heldBack = order.stream().filter(name -> addNewest(name).isPresent()).toList();
      Map<String, String> reasons = new LinkedHashMap<>();
      heldBack.forEach(name -> addNewest(name).ifPresent(why -> reasons.put(name, why)));
      Optional<String> left =
          order.stream().filter(name -> current(name, chosen).isEmpty()).findFirst();
      if (left.isEmpty()) {
        return reasons;
      }
      if (order.size() == 1 || !promoted.add(left.get())) {
        throw refused(left.get(), reasons.getOrDefault(left.get(), refusal));
      }
      // The newest of the others may have shut it out, so it gets the first choice.
      order.remove(left.get());
      order.addFirst(left.get());
      asked = askedBefore;
      chosen = chosenBefore;
    }
  }

  /** Dependencies are chosen afresh each time, since the last choice may not suit this binding. */
  private Optional<String> addNewest(String name) {
    Optional<Version> floor = current(name, asked).map(BundleFile::version);
    Optional<String> passedOver = Optional.empty();
    for (Offer offer : supply.versionsOf(name)) {
      if (fixed.contains(name)
          || floor
              .filter(version -> version.compareTo(offer.release().version()) >= 0)
              .isPresent()) {
        break;
      }
      Map<String, BundleFile> more = with(asked, bundleOf(offer));
      Optional<Map<String, BundleFile>> solution = solved(more, union(fixed, name));
      if (solution.isPresent()) {
        asked = more;
        chosen = solution.get();
        break;
      }
      passedOver = Optional.of(passedOver.orElse(refusal));
    }
    return passedOver;
  }

  /** All that was taken, dependencies too. */
  public List<BundleFile> chosen() {
    return List.copyOf(chosen.values());
  }

  /** Where a chosen bundle is offered; empty for one that was given as a file. */
  public Optional<Offer> origin(BundleFile file) {
    return Optional.ofNullable(origins.get(file));
  }

  private Optional<Map<String, BundleFile>> solved(
      Map<String, BundleFile> taken, Set<String> pinned) {
    tries = 0;
    Resolution.Outcome alone = ask(taken, List.of());
    if (alone instanceof Resolution.Resolved) {
      return Optional.of(taken);
    }
    refusal = "";
    if (!Reasons.couldBeSupplied(alone)) {
      refusal = new Reasons(catalog, present(taken)).of(alone);
      return Optional.empty();
    }
    return search(taken, pinned, supply.dependencies().stream().map(this::bundleOf).toList());
  }

  /**
   * The resolver would gladly use two versions of one binding, and BCL keeps one. So its choices
   * are pinned one at a time, and a choice that leads nowhere is struck off.
   */
  private Optional<Map<String, BundleFile>> search(
      Map<String, BundleFile> taken, Set<String> pinned, List<BundleFile> offers) {
    List<BundleFile> open = new ArrayList<>(offers);
    open.removeIf(
        offer ->
            pinned.contains(offer.name())
                || current(offer.name(), taken)
                    .filter(file -> file.version().compareTo(offer.version()) >= 0)
                    .isPresent());
    while (++tries <= MOST_TRIES) {
      Resolution.Outcome outcome = ask(taken, open);
      if (!(outcome instanceof Resolution.Resolved resolved)) {
        if (refusal.isEmpty()) {
          refusal =
              new Reasons(catalog, Stream.concat(present(taken).stream(), open.stream()).toList())
                  .of(outcome);
        }
        break;
      }
      if (resolved.offersUsed().isEmpty()) {
        return Optional.of(taken);
      }
      BundleFile next = resolved.offersUsed().get(0);
      Optional<Map<String, BundleFile>> solution =
          search(with(taken, next), union(pinned, next.name()), open);
      if (solution.isPresent()) {
        return solution;
      }
      open.remove(next);
    }
    refusal = refusal.isEmpty() ? "no set of versions was found that work together" : refusal;
    return Optional.empty();
  }

  /** Those that use a replaced bundle must go on working, if they work now. */
  private Resolution.Outcome ask(Map<String, BundleFile> taken, List<BundleFile> offers) {
    List<BundleFile> wanted = new ArrayList<>(taken.values());
    if (taken.keySet().stream().anyMatch(name -> catalog.named(name).isPresent())) {
      catalog.enabled().stream()
          .filter(
              file ->
                  !taken.containsKey(file.name())
                      && catalog.neededBy(file).stream()
                          .anyMatch(needed -> taken.containsKey(needed.name())))
          .filter(
              file ->
                  resolution.resolve(List.of(file), catalog.enabled(), List.of())
                      instanceof Resolution.Resolved)
          .forEach(wanted::add);
    }
    return resolution.resolve(wanted, present(taken), offers);
  }

  private List<BundleFile> present(Map<String, BundleFile> taken) {
    return Stream.concat(
            catalog.enabled().stream().filter(file -> !taken.containsKey(file.name())),
            taken.values().stream())
        .toList();
  }

  /**
   * A built-in binding does not count: a published one of its name is another thing, whatever its
   * version.
   */
  private Optional<BundleFile> current(String name, Map<String, BundleFile> taken) {
    return Optional.ofNullable(taken.get(name))
        .or(() -> catalog.named(name).filter(file -> file.origin() == BundleFile.Origin.INSTALLED));
  }

  private BundleFile bundleOf(Offer offer) {
    origins.put(offer.release().bundle(), offer);
    return offer.release().bundle();
  }

  private static BclException refused(String what, String why) {
    return BclException.failure("cannot install " + what + ": " + why).help("nothing was changed.");
  }

  private static Map<String, BundleFile> with(Map<String, BundleFile> taken, BundleFile file) {
    Map<String, BundleFile> more = new LinkedHashMap<>(taken);
    more.put(file.name(), file);
    return more;
  }

  private static Set<String> union(Set<String> names, String name) {
    return Stream.concat(names.stream(), Stream.of(name)).collect(Collectors.toSet());
  }
}

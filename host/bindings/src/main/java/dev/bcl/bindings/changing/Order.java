package dev.bcl.bindings.changing;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.verb.Argument;
import dev.bcl.bindings.choosing.Selection;
import dev.bcl.bindings.choosing.Supply;
import dev.bcl.bindings.index.Digests;
import dev.bcl.bindings.index.Facts;
import dev.bcl.bindings.index.Names;
import dev.bcl.bindings.sources.Offer;
import dev.bcl.bindings.sources.Search;
import dev.bcl.bindings.sources.Sources;
import dev.bcl.launcher.container.BundleFile;
import dev.bcl.launcher.container.Catalog;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.Version;

/** What one INSTALL or UPDATE asks for. It becomes a plan that puts in a whole, resolved set. */
public final class Order {
  private final Store store;
  private final Context context;
  private final Catalog catalog;
  private final Sources sources;
  private final Supply supply;
  private final Selection selection;
  private final boolean updating;
  private final IdentityHashMap<BundleFile, Arrival> fetched = new IdentityHashMap<>();
  private final List<BundleFile> exact = new ArrayList<>();
  private final Set<String> names = new LinkedHashSet<>();

  /**
   * An empty order. One that is updating takes only installed bindings, each from where it came.
   *
   * @param source the one of the user's sources to take names from, if the user chose one
   */
  public Order(Store store, Context context, Optional<String> source, boolean updating)
      throws IOException {
    this.store = store;
    this.context = context;
    this.updating = updating;
    catalog = store.catalog();
    sources = new Sources(context);
    supply =
        new Supply(
            sources,
            catalog,
            source.isPresent() ? Optional.of(sources.named(source.get())) : Optional.empty());
    selection = new Selection(catalog, store.container().resolution(), supply);
  }

  /** Adds a file, a URL, Maven coordinates, {@code name[@version]}, or a row of BINDING SEARCH. */
  public void add(Argument word) throws IOException {
    Optional<Row> found =
        word.row()
            .filter(
                row ->
                    row.types().contains(Search.TYPE)
                        && row.get("source") != null
                        && row.get("version") != null);
    if (found.isPresent()) {
      supply.prefer(word.text(), sources.named(found.get().text("source")));
      exact.add(selection.published(word.text(), version(found.get().text("version"))));
    } else if (word.row().isEmpty() && Fetching.isPlace(word.text(), word.path(), context)) {
      add(Fetching.from(word.text(), word.path(), context));
    } else if (word.text().contains("@")) {
      String[] parts = word.text().split("@", 2);
      exact.add(selection.published(parts[0], version(parts[1])));
    } else {
      names.add(Names.checked(word.text()));
    }
  }

  /** Adds a binding that has been fetched. */
  public void add(Arrival arrival) {
    fetched.put(arrival.bundle(), arrival);
    exact.add(arrival.bundle());
  }

  /** Refuses the order unless it is one jar, with this SHA-256. */
  public void requireChecksum(String expected) {
    if (fetched.size() != 1 || exact.size() + names.size() != 1) {
      throw BclException.usage("--sha256 goes with one jar: a file, a URL or mvn: coordinates")
          .help("what is installed by name is always checked against its index.");
    }
    fetched
        .values()
        .forEach(
            arrival -> Digests.compare(arrival.source(), "SHA-256", expected, arrival.sha256()));
  }

  /** Adds every enabled binding that came from one of the user's sources. */
  public void addAllPublished() {
    names.addAll(supply.following());
  }

  /** Resolves the order. Nothing is changed until the plan runs. */
  public Plan plan() throws IOException {
    exact.forEach(file -> names.remove(file.name()));
    if (updating) {
      Stream.concat(exact.stream().map(BundleFile::name), names.stream())
          .forEach(name -> Known.installed(name, catalog));
      refetch();
    }
    exact.forEach(file -> Admission.require(file, catalog));
    selection.add(exact);
    List<String> notes = new ArrayList<>();
    selection
        .addNewest(names)
        .forEach((name, why) -> notes.add("A newer " + name + " is passed over: " + why + "."));
    List<Arrival> arrivals = new ArrayList<>();
    for (BundleFile file : selection.chosen()) {
      Admission.require(file, catalog);
      Optional<Offer> offer = selection.origin(file);
      offer.ifPresent(supply::verify);
      arrivals.add(
          offer.map(Arrival::of).orElseGet(() -> Objects.requireNonNull(fetched.get(file))));
    }
    Set<String> asked = new LinkedHashSet<>(names);
    exact.forEach(file -> asked.add(file.name()));
    return new Installation(store, catalog, arrivals, asked, updating).plan(notes);
  }

  /** A binding that came from a file or a URL is read from there again. */
  private void refetch() throws IOException {
    for (String name : List.copyOf(names)) {
      String source = catalog.installed().fact(name, Facts.SOURCE);
      if (supply.hasHome(name)) {
        continue;
      }
      if (!catalog.installed().fact(name, Facts.PUBLISHER).isEmpty()) {
        throw BclException.failure(
                name + " came from " + source + ", which is no longer one of your sources")
            .help("add it again with BINDING SOURCE add, or name another with --source.");
      }
      Arrival arrival = Fetching.from(source, context.path(source), context);
      if (!arrival.name().equals(name)) {
        throw BclException.failure(
            source + " now holds the binding " + arrival.name() + ", not " + name);
      }
      names.remove(name);
      add(arrival);
    }
  }

  private static Version version(String text) {
    if (!text.matches("[0-9]{1,9}(\\.[0-9]{1,9}(\\.[0-9]{1,9}(\\.[\\w-]+)?)?)?")) {
      throw BclException.usage(
          "a version is numbers with dots, such as 1.2.0, but got \"" + text + "\"");
    }
    return Version.parseVersion(text);
  }
}

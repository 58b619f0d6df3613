package dev.bcl.packages.inventory;

import dev.bcl.api.Context;
import dev.bcl.packages.manager.Installed;
import dev.bcl.packages.manager.PackageManager;
import dev.bcl.packages.query.Folders;
import dev.bcl.packages.query.Locations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the managers have installed, and which of it PATH picks. It is a snapshot for one command.
 */
public final class Inventory {
  private final Context context;
  private final Locations locations = new Locations();
  private final List<Owned> packages = new ArrayList<>();
  private final Map<Path, Owned> owners = new HashMap<>();

  private Inventory(Context context) {
    this.context = context;
  }

  /** Asks one manager, or else all. */
  public static Inventory of(Optional<String> only, Context context) {
    List<PackageManager> wanted = Managers.selected(only, context);
    List<PackageManager> asked =
        only.isEmpty()
            ? wanted
            : Managers.present(context).stream()
                .filter(each -> each.isSystem() || wanted.contains(each))
                .toList();
    Inventory inventory = new Inventory(context);
    Managers.ask(asked, context, manager -> manager.installed(context))
        .forEach((manager, all) -> all.forEach(each -> inventory.claim(manager, each)));
    inventory.packages.removeIf(each -> !wanted.contains(each.manager()));
    if (only.isEmpty()) {
      KnownNames.remember(inventory.packages, context);
    }
    return inventory;
  }

  private void claim(PackageManager manager, Installed found) {
    Map<Path, Path> free = new LinkedHashMap<>();
    for (Path path : found.executables()) {
      Path place = locations.of(path);
      if (!owners.containsKey(place)) {
        free.putIfAbsent(place, path);
      }
    }
    if (!free.isEmpty() || found.executables().isEmpty()) {
      Owned owned =
          new Owned(
              manager,
              new Installed(
                  found.name(),
                  found.version(),
                  List.copyOf(free.values()),
                  found.marks(),
                  found.details()));
      packages.add(owned);
      free.keySet().forEach(place -> owners.put(place, owned));
    }
  }

  /** Every package, with executables or without. */
  public List<Owned> packages() {
    return packages;
  }

  /** The executables of some packages, by name, with the one that runs first. */
  public List<Executable> executables(Collection<Owned> some) {
    Map<String, Path> picked = picks();
    List<Executable> all = new ArrayList<>();
    for (Owned owned : some) {
      for (Path path : owned.installed().executables()) {
        Path pick = picked.get(Folders.name(path));
        Path place = locations.of(path);
        all.add(
            new Executable(
                path,
                Optional.of(owned),
                pick != null && !pick.equals(place) && !locations.hops(pick).contains(place)));
      }
    }
    all.sort(Comparator.comparing(Executable::name).thenComparing(Executable::shadowed));
    return all;
  }

  /**
   * The place that PATH picks for each name. Asking pyenv for each shim would take seconds, so
   * those lead to the Python in use.
   */
  private Map<String, Path> picks() {
    Map<String, Path> picked = new HashMap<>();
    for (Path folder : context.searchPath().stream().map(Folders::real).distinct().toList()) {
      List<Path> folders =
          Shims.pyenvVersions(folder.resolve("python"))
              .map(Folders::real)
              .map(
                  versions ->
                      owners.keySet().stream()
                          .filter(place -> place.startsWith(versions))
                          .map(Folders::parent)
                          .distinct()
                          .toList())
              .orElse(List.of(folder));
      for (Path each : folders) {
        for (Path entry : Folders.entries(each)) {
          picked.merge(
              Folders.name(entry),
              entry,
              (earlier, later) -> Folders.isProgram(earlier) ? earlier : later);
        }
      }
    }
    return picked;
  }

  /** The program that a name or a path runs, then the others of that name on PATH. */
  public List<Executable> which(String word) {
    boolean isPath = word.contains("/") || word.contains("\\");
    Stream<Path> others =
        isPath || word.isEmpty()
            ? Stream.empty()
            : context.searchPath().stream().map(folder -> folder.resolve(word));
    List<Executable> found = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path path :
        Stream.concat(context.findProgram(word).stream(), others.filter(Folders::isProgram))
            .toList()) {
      if (!seen.add(locations.of(path))) {
        continue;
      }
      Optional<Owned> owner = owner(path);
      if (owner.isEmpty()) {
        Optional<Path> target = Shims.target(path, context);
        if (target.isEmpty()) {
          context.warn(path + " is a shim for a tool that is not installed");
        } else if (!target.get().equals(path)) {
          context.note(path + " is a shim for " + target.get());
          seen.add(locations.of(target.get()));
          owner = owner(target.get());
        }
      }
      found.add(new Executable(path, owner.or(() -> distantOwner(path)), !found.isEmpty()));
    }
    return found;
  }

  /** The owner of a program that lies, or leads to, where its manager keeps no executables. */
  private Optional<Owned> distantOwner(Path file) {
    List<Path> hops = locations.hops(file);
    return Managers.ask(
            packages.stream().map(Owned::manager).distinct().toList(),
            context,
            manager -> manager.packageOf(hops, context))
        .entrySet()
        .stream()
        .flatMap(
            answer ->
                packages.stream()
                    .filter(
                        each ->
                            each.manager().equals(answer.getKey())
                                && answer.getValue().equals(Optional.of(each.name()))))
        .findFirst();
  }

  /** The owner of the first link on the way to the file that has one. */
  public Optional<Owned> owner(Path file) {
    return locations.hops(file).stream().map(owners::get).filter(Objects::nonNull).findFirst();
  }
}

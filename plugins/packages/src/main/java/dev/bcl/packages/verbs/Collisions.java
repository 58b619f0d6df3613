package dev.bcl.packages.verbs;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.bcl.api.Context;
import dev.bcl.packages.inventory.Executable;
import dev.bcl.packages.inventory.Inventory;
import dev.bcl.packages.inventory.Owned;
import dev.bcl.packages.manager.PackageManager;
import dev.bcl.packages.manager.Placement;
import dev.bcl.packages.manager.Request;
import dev.bcl.packages.query.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Tells the user, before an installation, of the executables that it would overwrite, shadow or be
 * shadowed by.
 */
final class Collisions {
  private Collisions() {}

  /** Warns of shadows, and gives the files that would be lost. */
  static List<String> of(
      PackageManager manager, Request request, Inventory inventory, Context context)
      throws IOException {
    Placement placement = manager.placement(request, context);
    Set<Path> targets = new LinkedHashSet<>(placement.executables());
    // Most managers do not tell a package's executables beforehand. The same package from another
    // manager is the best guess.
    for (Path folder : targets.stream().map(Folders::parent).distinct().toList()) {
      inventory.packages().stream()
          .filter(each -> each.name().equals(request.name()))
          .flatMap(each -> each.executableNames().stream())
          .forEach(name -> targets.add(folder.resolve(name)));
    }
    Predicate<Owned> same =
        owner -> owner.manager().equals(manager) && owner.name().equalsIgnoreCase(request.name());
    List<String> lost = new ArrayList<>();
    for (Path target : targets) {
      Optional<Owned> owner = inventory.owner(target);
      // The system's manager settles clashes between its own packages.
      if (owner
          .filter(same.or(other -> manager.isSystem() && other.manager().equals(manager)))
          .isPresent()) {
        continue;
      }
      if (Files.exists(target, NOFOLLOW_LINKS)) {
        if (placement.overwrites()) {
          lost.add(manager.name() + " overwrites " + described(target, owner));
        } else {
          context.warn(described(target, owner) + ", is in the way of " + request.name());
        }
      }
      int position = position(target, context);
      for (Executable other : inventory.which(Folders.name(target))) {
        int theirs = position(other.path(), context);
        if (theirs != position && other.owner().filter(same).isEmpty()) {
          context.warn(
              target
                  + (position >= 0 && position < theirs ? " will shadow " : " will be shadowed by ")
                  + described(other.path(), other.owner()));
        }
      }
    }
    return lost;
  }

  private static int position(Path file, Context context) {
    return context.searchPath().stream()
        .map(Folders::real)
        .toList()
        .indexOf(Folders.real(Folders.parent(file)));
  }

  private static String described(Path file, Optional<Owned> owner) {
    return file
        + owner.map(owned -> ", which belongs to " + owned).orElse(", which no manager owns");
  }
}

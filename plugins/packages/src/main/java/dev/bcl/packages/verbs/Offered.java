package dev.bcl.packages.verbs;

import dev.bcl.api.Context;
import dev.bcl.api.value.Row;
import dev.bcl.packages.inventory.Owned;
import dev.bcl.packages.manager.Offer;
import dev.bcl.packages.manager.PackageManager;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** An offer with the manager that makes it. */
record Offered(PackageManager manager, Offer offer) {
  Row.Builder row() {
    return Row.ofType(Owned.TYPE)
        .put("package", offer.name())
        .put("version", known(offer.version()))
        .put("manager", manager.name())
        .put("summary", known(offer.summary()));
  }

  static Optional<String> known(String text) {
    return Optional.of(text).filter(given -> !given.isEmpty());
  }

  /**
   * The manager's package of exactly this name. A word that is no name to it is never passed on.
   */
  static List<Offered> exactly(PackageManager manager, String name, Context context)
      throws IOException {
    return manager.isName(name)
        ? manager.find(name, context).stream().map(offer -> new Offered(manager, offer)).toList()
        : List.of();
  }

  @Override
  public String toString() {
    return offer.name()
        + " "
        + offer.version()
        + " ("
        + manager.name()
        + ")"
        + (offer.summary().isEmpty() ? "" : ", " + offer.summary());
  }
}

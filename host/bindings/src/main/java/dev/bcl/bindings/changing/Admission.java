package dev.bcl.bindings.changing;

import dev.bcl.bindings.index.Summary;
import dev.bcl.launcher.container.BundleFile;
import dev.bcl.launcher.container.Catalog;
import dev.bcl.launcher.container.Clause;

/** What no binding may do, whatever the user answers. */
final class Admission {
  private Admission() {}

  static void require(BundleFile file, Catalog catalog) {
    String what = "install " + file.name();
    if (catalog
        .named(file.name())
        .filter(own -> own.origin() == BundleFile.Origin.HOST)
        .isPresent()) {
      throw Transition.refused(what, "that is the name of a part of BCL itself");
    }
    if (file.clauses("Export-Package").stream().map(Clause::name).anyMatch(Summary::isApi)) {
      throw Transition.refused(
          what, "it carries its own copy of BCL's API, which it must import instead");
    }
  }
}

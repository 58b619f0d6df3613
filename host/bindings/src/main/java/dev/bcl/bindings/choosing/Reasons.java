package dev.bcl.bindings.choosing;

import dev.bcl.bindings.index.Summary;
import dev.bcl.launcher.container.BundleFile;
import dev.bcl.launcher.container.Catalog;
import dev.bcl.launcher.container.Clause;
import dev.bcl.launcher.container.Resolution;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.framework.VersionRange;

/** Puts the resolver's refusal into plain words. */
public record Reasons(Catalog catalog, Collection<BundleFile> known) {
  /** Whether another binding could help, which it cannot where the API or Java is too old. */
  static boolean couldBeSupplied(Resolution.Outcome outcome) {
    return !(outcome instanceof Resolution.Unmet unmet)
        || unmet.chain().stream()
            .noneMatch(need -> need.namespace().equals("osgi.ee") || Summary.isApi(subject(need)));
  }

  private static String subject(Resolution.Need need) {
    Matcher named =
        Pattern.compile("\\(" + Pattern.quote(need.namespace()) + "=([^)]*)\\)")
            .matcher(need.filter());
    return named.find() ? named.group(1) : "";
  }

  /** The reason for an outcome that is not {@code Resolved}. */
  public String of(Resolution.Outcome outcome) {
    if (outcome instanceof Resolution.Rejected rejected) {
      return rejected.reason();
    }
    List<Resolution.Need> chain = ((Resolution.Unmet) outcome).chain();
    String path =
        chain.stream()
            .map(need -> label(need.file()))
            .collect(Collectors.joining(" needs ", "", chain.size() > 1 ? ", which" : ""));
    return path + " needs " + lack(chain.get(chain.size() - 1));
  }

  private String lack(Resolution.Need need) {
    String name = subject(need);
    return switch (need.namespace()) {
      case "osgi.wiring.package" ->
          lackOfPackage(name, range(need.file(), "Import-Package", name, "version"));
      case "osgi.wiring.bundle" ->
          "the binding "
              + BundleFile.nameOf(name)
              + range(need.file(), "Require-Bundle", name, "bundle-version")
              + providers(
                  file ->
                      file.symbolicName().equals(name)
                          ? Optional.of(label(file))
                          : Optional.empty());
      case "osgi.ee" ->
          "Java "
              + need.filter().replaceFirst(".*\\(version>?=([0-9.]+)\\).*", "$1")
              + ", and BCL is running on Java "
              + Runtime.version().feature();
      default ->
          "the capability " + need.namespace() + " " + need.filter() + ", which nothing provides";
    };
  }

  private String lackOfPackage(String name, String range) {
    if (Summary.isApi(name)) {
      return "another BCL: it asks for the API "
          + name
          + range
          + ", and this BCL has "
          + catalog.all().stream()
              .flatMap(file -> exported(file, name).stream())
              .findFirst()
              .orElse("no such package");
    }
    return "the package "
        + name
        + range
        + providers(file -> exported(file, name).map(version -> label(file) + " has " + version));
  }

  private String providers(Function<BundleFile, Optional<String>> offer) {
    Optional<BundleFile> disabled =
        catalog.all().stream()
            .filter(
                file ->
                    catalog.installed().disabled().contains(file.name())
                        && offer.apply(file).isPresent())
            .findFirst();
    if (disabled.isPresent()) {
      return ", and " + disabled.get().name() + " is disabled";
    }
    List<String> near =
        known.stream().flatMap(file -> offer.apply(file).stream()).distinct().limit(3).toList();
    return near.isEmpty()
        ? ", which no installed binding and no source provides"
        : ", and there is only this: " + String.join("; ", near);
  }

  private static Optional<String> exported(BundleFile file, String name) {
    return clause(file, "Export-Package", name)
        .map(clause -> clause.text("version").isEmpty() ? "0.0.0" : clause.text("version"));
  }

  private static String range(BundleFile file, String header, String name, String attribute) {
    return clause(file, header, name)
        .map(clause -> clause.text(attribute))
        .filter(text -> !text.isEmpty())
        .map(VersionRange::new)
        .map(
            range -> {
              if (range.getRight() == null) {
                return " (" + range.getLeft() + " or later)";
              }
              return " ("
                  + (range.getLeftType() == VersionRange.LEFT_CLOSED ? "from " : "above ")
                  + range.getLeft()
                  + (range.getRightType() == VersionRange.RIGHT_CLOSED ? " to " : ", below ")
                  + range.getRight()
                  + ")";
            })
        .orElse("");
  }

  private static Optional<Clause> clause(BundleFile file, String header, String name) {
    return file.clauses(header).stream().filter(clause -> clause.name().equals(name)).findFirst();
  }

  private static String label(BundleFile file) {
    return file.name() + " " + file.version();
  }
}

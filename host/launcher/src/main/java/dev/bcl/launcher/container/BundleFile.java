package dev.bcl.launcher.container;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/** A bundle's jar as its manifest describes it, whether or not Felix has it yet. */
public final class BundleFile {
  /** Where a bundle came from, in rising order of precedence. */
  public enum Origin {
    /** The shell itself and its libraries. */
    HOST,
    /** A plugin that ships with BCL. */
    BUILT_IN,
    /** A binding that the user installed. */
    INSTALLED
  }

  static final List<String> HEADERS =
      List.of(
          "Bundle-SymbolicName",
          "Bundle-Version",
          "Bundle-Description",
          "Provide-Capability",
          "Import-Package",
          "Export-Package",
          "Require-Bundle",
          "Require-Capability",
          "Service-Component");
  private static final String OWN_PREFIX = "dev.bcl.";

  private final Path path;
  private final Origin origin;
  private final List<String> headers;
  private final Map<String, List<Clause>> parsed = new ConcurrentHashMap<>();

  BundleFile(Path path, Origin origin, List<String> headers) {
    this.path = path;
    this.origin = origin;
    this.headers = headers;
  }

  /** Reads a jar's manifest. */
  public static BundleFile read(Path jar, Origin origin) throws IOException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      Manifest manifest = file.getManifest();
      if (manifest == null || manifest.getMainAttributes().getValue(HEADERS.get(0)) == null) {
        throw new IOException("it is a jar but no bundle: its manifest has no Bundle-SymbolicName");
      }
      List<String> values = new ArrayList<>();
      for (String header : HEADERS) {
        values.add(Objects.requireNonNullElse(manifest.getMainAttributes().getValue(header), ""));
      }
      return new BundleFile(jar, origin, values);
    }
  }

  /** A bundle that is known only by its headers, as an index gives them. It has no jar yet. */
  public static BundleFile described(Map<String, String> manifest) {
    return new BundleFile(
        Path.of(""),
        Origin.INSTALLED,
        HEADERS.stream().map(name -> manifest.getOrDefault(name, "")).toList());
  }

  /** Those of the catalog's headers that it has, by name. */
  public Map<String, String> manifest() {
    Map<String, String> manifest = new TreeMap<>();
    HEADERS.stream()
        .filter(name -> !header(name).isEmpty())
        .forEach(name -> manifest.put(name, header(name)));
    return manifest;
  }

  /** The jar. */
  public Path path() {
    return path;
  }

  /** Where it came from. */
  public Origin origin() {
    return origin;
  }

  /** The OSGi name. */
  public String symbolicName() {
    return headers.get(0).split(";", 2)[0].trim();
  }

  /** The name that users know it by. */
  public String name() {
    return nameOf(symbolicName());
  }

  /** A symbolic name without this project's own prefix. */
  public static String nameOf(String symbolicName) {
    return symbolicName.startsWith(OWN_PREFIX)
        ? symbolicName.substring(OWN_PREFIX.length())
        : symbolicName;
  }

  /** Its version; throws {@link IllegalArgumentException} if the manifest's is malformed. */
  public Version version() {
    return Version.parseVersion(header("Bundle-Version"));
  }

  /** One of the headers that the catalog keeps, or empty text. */
  public String header(String name) {
    return headers.get(HEADERS.indexOf(name));
  }

  /** The clauses of one of those headers. */
  public List<Clause> clauses(String name) {
    List<Clause> clauses = parsed.get(name);
    if (clauses == null) {
      clauses = Clause.parse(header(name));
      parsed.put(name, clauses);
    }
    return clauses;
  }

  /** Its capabilities in a namespace. */
  public List<Clause> capabilities(String namespace) {
    List<Clause> found = new ArrayList<>();
    if (header("Provide-Capability").contains(namespace)) {
      for (Clause clause : clauses("Provide-Capability")) {
        if (clause.name().equals(namespace)) {
          found.add(clause);
        }
      }
    }
    return found;
  }

  /** Whether it exports a package in a version that an Import-Package clause accepts. */
  public boolean satisfies(Clause imported) {
    if (!header("Export-Package").contains(imported.name())) {
      return false;
    }
    String range = imported.text("version");
    for (Clause exported : clauses("Export-Package")) {
      if (exported.name().equals(imported.name())
          && (range.isEmpty()
              || new VersionRange(range)
                  .includes(Version.parseVersion(exported.text("version"))))) {
        return true;
      }
    }
    return false;
  }

  /** Whether it may meet a Require-Capability clause. Only a service's interface is compared. */
  boolean provides(Clause required) {
    for (Clause provided : capabilities(required.name())) {
      if (!required.name().equals("osgi.service")) {
        return true;
      }
      for (String type : provided.list("objectClass")) {
        if (required.text("filter:").contains("(objectClass=" + type + ")")) {
          return true;
        }
      }
    }
    return false;
  }

  List<String> headers() {
    return headers;
  }
}

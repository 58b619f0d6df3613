package dev.bcl.bindings.index;

import dev.bcl.api.value.Row;
import dev.bcl.launcher.container.BundleFile;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.osgi.framework.Version;

/**
 * One published version of a binding. Its manifest is in the index, so that versions and
 * dependencies are chosen before any jar is fetched.
 *
 * @param key the publisher's public key
 * @param signature that key's signature of {@link #statement()}
 */
public record Release(
    BundleFile bundle, List<String> tags, long size, String sha256, String key, String signature) {
  /** A release of a jar, signed. */
  public static Release signed(BundleFile bundle, List<String> tags, byte[] jar, PublisherKey key) {
    var unsigned = new Release(bundle, tags, jar.length, Digests.sha256(jar), key.publicKey(), "");
    return new Release(
        bundle, tags, jar.length, unsigned.sha256, unsigned.key, key.sign(unsigned.statement()));
  }

  /** The binding's name. */
  public String name() {
    return bundle.name();
  }

  /** Its version. */
  public Version version() {
    return bundle.version();
  }

  /**
   * The jar's place beside the index. It follows from the name and version, so an index cannot
   * point elsewhere.
   */
  public String file() {
    return Names.checked(name()) + "/" + name() + "-" + version() + ".jar";
  }

  /** A row so far, with the fields by which people choose a release. */
  public Row.Builder described() {
    var summary = new Summary(bundle);
    return Row.builder()
        .put("name", name())
        .put("version", version().toString())
        .put("description", bundle.header("Bundle-Description"))
        .put("nouns", summary.nouns())
        .put("programs", summary.programs())
        .put("tags", tags)
        .put("api", summary.api())
        .put("dependencies", summary.dependencies());
  }

  /** Whether the signature is the key's, for exactly this content. */
  public boolean isAuthentic() {
    return PublisherKey.verifies(key, statement(), signature);
  }

  /** All that a reader relies on, each part after its length so that no two releases read alike. */
  private byte[] statement() {
    List<String> parts =
        new ArrayList<>(
            List.of("bcl release 1", sha256, Long.toString(size), Integer.toString(tags.size())));
    parts.addAll(tags);
    bundle.manifest().forEach((header, value) -> parts.add(header + ": " + value));
    return parts.stream()
        .map(part -> part.getBytes(StandardCharsets.UTF_8).length + ":" + part)
        .collect(Collectors.joining())
        .getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public String toString() {
    return name() + " " + version();
  }
}

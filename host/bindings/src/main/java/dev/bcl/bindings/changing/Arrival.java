package dev.bcl.bindings.changing;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.bindings.download.Downloader;
import dev.bcl.bindings.index.Facts;
import dev.bcl.bindings.index.Names;
import dev.bcl.bindings.index.PublisherKey;
import dev.bcl.bindings.index.Release;
import dev.bcl.bindings.publishing.Packer;
import dev.bcl.bindings.sources.Offer;
import dev.bcl.launcher.container.BundleFile;
import dev.bcl.launcher.container.Catalog;
import java.io.IOException;
import java.util.Map;

/** A binding that is about to go in: its manifest, what to store about it, and a way to its jar. */
public record Arrival(BundleFile bundle, String sha256, Map<String, String> facts, Jar jar) {
  /** Gives a jar's checked bytes. */
  public interface Jar {
    /** Reads or downloads them. */
    byte[] bytes(Context context) throws IOException;
  }

  /** A jar that is here already. */
  public static Arrival of(Packer.Packed packed, String source) {
    return new Arrival(
        packed.bundle(), packed.sha256(), Map.of(Facts.SOURCE, source), context -> packed.bytes());
  }

  /** A published release, which is downloaded only when it goes in. */
  static Arrival of(Offer offer) {
    Release release = offer.release();
    return new Arrival(
        release.bundle(),
        release.sha256(),
        Map.of(
            Facts.SOURCE,
            offer.source().text(),
            Facts.KEY,
            release.key(),
            Facts.PUBLISHER,
            PublisherKey.fingerprint(release.key())),
        context -> {
          byte[] jar = offer.fetch(new Downloader(context));
          if (!Packer.of(release.toString(), jar, context)
              .bundle()
              .manifest()
              .equals(release.bundle().manifest())) {
            throw BclException.failure(
                release + " from " + offer.source() + " is not what the index describes");
          }
          return jar;
        });
  }

  /** The binding's name. */
  public String name() {
    return bundle.name();
  }

  /**
   * The jar's name among the installed ones. It follows the content, so that no jar is ever
   * replaced by another.
   */
  String fileName() {
    return Names.checked(name()) + "-" + sha256.substring(0, 16) + ".jar";
  }

  /** Whether exactly this is installed already, from the same place. */
  public boolean isIn(Catalog catalog) {
    return catalog.installed().fact(name(), Facts.JAR).equals(fileName())
        && catalog.installed().fact(name(), Facts.SOURCE).equals(source())
        && !catalog.broken().containsKey(name());
  }

  String source() {
    return facts.getOrDefault(Facts.SOURCE, "");
  }

  @Override
  public String toString() {
    return name() + " " + bundle.version();
  }
}

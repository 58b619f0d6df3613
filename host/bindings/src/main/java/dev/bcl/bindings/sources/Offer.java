package dev.bcl.bindings.sources;

import dev.bcl.bindings.download.Downloader;
import dev.bcl.bindings.index.Digests;
import dev.bcl.bindings.index.Release;

/** A release, and the source that has it. */
public record Offer(Location source, Release release) {
  /** The binding's name. */
  public String name() {
    return release.name();
  }

  /** Its jar, whose size and checksum are the promised ones. */
  public byte[] fetch(Downloader downloader) {
    byte[] jar = downloader.get(source.resolve(release.file()), Downloader.LARGEST_BINDING);
    Digests.verify(release + " from " + source, jar, "SHA-256", release.sha256());
    return jar;
  }
}

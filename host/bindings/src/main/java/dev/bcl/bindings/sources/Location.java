package dev.bcl.bindings.sources;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.bindings.download.Addresses;
import dev.bcl.bindings.download.Downloader;
import dev.bcl.bindings.index.Index;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Where a source is: a URL or an absolute folder, with no slash at its end. */
public record Location(String text) {
  private static final long LARGEST_INDEX = 32L << 20;

  /** Reads what the user wrote, which may also name the index file itself. */
  public static Location of(String word, Context context) {
    String place = word.replaceFirst("(^|/)index\\.json$", "$1");
    if (!Addresses.isUrl(place)) {
      return new Location(context.path(place.isEmpty() ? "." : place).normalize().toString());
    }
    URI address = Addresses.parse(place);
    if (address.getRawQuery() != null || address.getRawFragment() != null) {
      throw BclException.usage("a source's address names a folder, and has no ? or # part")
          .at(word);
    }
    return new Location(
        Addresses.isFile(address)
            ? Path.of(address).normalize().toString()
            : address.normalize().toString().replaceFirst("/+$", ""));
  }

  /** The address of a file in it. */
  public URI resolve(String file) {
    return Addresses.isUrl(text) ? Addresses.parse(text + "/" + file) : Path.of(text, file).toUri();
  }

  /** Its index. A folder in which nothing has been published yet has an empty one. */
  Index index(Downloader downloader) throws IOException {
    Optional<byte[]> json = downloader.find(resolve(Index.FILE), LARGEST_INDEX, "");
    if (json.isPresent()) {
      return Index.parse(text + "/" + Index.FILE, json.get());
    }
    if (!Addresses.isUrl(text) && Files.isDirectory(Path.of(text))) {
      return Index.EMPTY;
    }
    throw BclException.failure("there is no " + Index.FILE + " at " + text)
        .help("a source is a folder made by BINDING PUBLISH, or its address on a server.");
  }

  @Override
  public String toString() {
    return text;
  }
}

package dev.bcl.bindings.download;

import dev.bcl.api.BclException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;

/** Which addresses BCL fetches from. Decided from the text alone, with no look-up of the host. */
public final class Addresses {
  private Addresses() {}

  /** Whether a word is written as a URL. */
  public static boolean isUrl(String word) {
    return word.matches("(?si)([a-z][a-z0-9+.-]+://|file:/).*");
  }

  /** Reads a URL that the user gave: https, http on loopback, or file. */
  public static URI parse(String text) {
    try {
      URI address = new URI(text.replace(" ", "%20"));
      return isFile(address) ? Path.of(address).toUri() : allowed(address);
    } catch (URISyntaxException | IllegalArgumentException malformed) {
      throw BclException.usage("not a usable address: " + malformed.getMessage()).at(text);
    }
  }

  /** Whether it names a local file. */
  public static boolean isFile(URI address) {
    return "file".equalsIgnoreCase(address.getScheme());
  }

  /** Where a redirection leads. It may not lead from https to http, nor to a local file. */
  static URI redirected(URI from, String location) {
    URI to = allowed(from.resolve(location));
    if (isSecure(from) && !isSecure(to)) {
      throw BclException.failure(from + " redirects from https to plain http, which is refused");
    }
    return to;
  }

  static boolean isSecure(URI address) {
    return "https".equalsIgnoreCase(address.getScheme());
  }

  static URI allowed(URI address) {
    if (address.getRawUserInfo() != null) {
      throw BclException.failure(
          "an address with a user or password in it is refused, since it would be stored and shown");
    }
    if (address.getHost() == null
        || !(isSecure(address) || "http".equalsIgnoreCase(address.getScheme()))) {
      throw BclException.failure("cannot fetch " + address + ": it is no https address");
    }
    if (!isSecure(address)
        && !address.getHost().matches("(?i)localhost|127(\\.[0-9]{1,3}){3}|\\[::1]")) {
      throw BclException.failure(
              "plain http to "
                  + address.getHost()
                  + " is refused, since anyone on the way could replace the code")
          .help("use https. Plain http is for this machine alone.");
    }
    return address;
  }
}

package dev.bcl.bindings.download;

import dev.bcl.api.BclException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The proxy that {@code https_proxy}, {@code all_proxy} and {@code no_proxy} ask for. */
final class Proxies {
  private Proxies() {}

  /** Plain http only ever goes to loopback, and so never through a proxy. */
  static Optional<InetSocketAddress> of(URI target, Map<String, String> environment) {
    String proxy = first(environment, "https_proxy", "HTTPS_PROXY", "all_proxy", "ALL_PROXY");
    String host = target.getHost().toLowerCase(Locale.ROOT);
    boolean exempt =
        Stream.of(
                first(environment, "no_proxy", "NO_PROXY")
                    .toLowerCase(Locale.ROOT)
                    .split("[,\\s]+"))
            .map(entry -> entry.replaceFirst("^\\*?\\.", ""))
            .anyMatch(
                entry ->
                    entry.equals("*")
                        || host.equals(entry)
                        || (!entry.isEmpty() && host.endsWith("." + entry)));
    if (proxy.isEmpty() || exempt || !Addresses.isSecure(target)) {
      return Optional.empty();
    }
    Matcher parts =
        Pattern.compile("(?i)(?:http://)?([a-z0-9._-]+|\\[[0-9a-f:]+])(?::([0-9]{1,5}))?/?")
            .matcher(proxy);
    if (!parts.matches()) {
      throw BclException.failure("the proxy in https_proxy or all_proxy cannot be used")
          .help("it must be http://HOST:PORT. Passwords and SOCKS are not supported.");
    }
    return Optional.of(
        InetSocketAddress.createUnresolved(
            parts.group(1), parts.group(2) == null ? 80 : Integer.parseInt(parts.group(2))));
  }

  private static String first(Map<String, String> environment, String... names) {
    return Stream.of(names)
        .map(name -> environment.getOrDefault(name, ""))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }
}

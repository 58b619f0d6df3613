package dev.bcl.bindings.download;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.bindings.index.Digests;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds {@code mvn:group/artifact/version} in the user's local repository, then in those that the
 * user has configured.
 */
public final class MavenArtifacts {
  private static final String PART = "([A-Za-z0-9_][A-Za-z0-9_.+-]*)";
  private static final Pattern COORDINATES =
      Pattern.compile("mvn:" + PART + "[/:]" + PART + "[/:]" + PART);
  private static final int LONGEST_CHECKSUM = 4096;

  private MavenArtifacts() {}

  /** The jar's bytes. A checksum that the repository has beside it must match. */
  public static byte[] fetch(String word, Context context) throws IOException {
    Matcher parts = COORDINATES.matcher(word);
    if (!parts.matches()) {
      throw BclException.usage("expected mvn:group/artifact/version, but got " + word).at(word);
    }
    String path =
        "%s/%s/%s/%2$s-%3$s.jar"
            .formatted(parts.group(1).replace('.', '/'), parts.group(2), parts.group(3));
    MavenSettings settings = MavenSettings.read(context.home(), context.environment());
    var downloader = new Downloader(context);
    // "mvn install" leaves an old checksum beside a new jar, so the local repository's is not read.
    Optional<byte[]> local =
        downloader.find(
            settings.localRepository().resolve(path).toUri(), Downloader.LARGEST_BINDING, "");
    if (local.isPresent()) {
      return local.get();
    }
    List<MavenSettings.Repository> repositories = new ArrayList<>();
    Stream.of(context.setting("maven.repositories").orElse("").split("[,\\s]+"))
        .filter(url -> !url.isEmpty())
        .forEach(url -> repositories.add(new MavenSettings.Repository(url, "")));
    repositories.addAll(settings.repositories());
    for (MavenSettings.Repository repository : repositories) {
      URI jar = Addresses.parse(repository.url().replaceFirst("/+$", "") + "/" + path);
      Optional<byte[]> found =
          downloader.find(jar, Downloader.LARGEST_BINDING, repository.authorization());
      if (found.isPresent()) {
        return verified(found.get(), jar, repository, downloader, context);
      }
    }
    String places =
        Stream.concat(
                Stream.of(settings.localRepository().toString()),
                repositories.stream().map(MavenSettings.Repository::url))
            .collect(Collectors.joining(" or "));
    throw BclException.failure(word + " is not in " + places)
        .at(word)
        .help(
            word.endsWith("-SNAPSHOT")
                ? "a snapshot must be in the local repository: run mvn install."
                : "name repositories in ~/.m2/settings.xml, or as maven.repositories in BCL's settings.properties.");
  }

  private static byte[] verified(
      byte[] bytes,
      URI jar,
      MavenSettings.Repository repository,
      Downloader downloader,
      Context context) {
    for (String bits : List.of("256", "1")) {
      Optional<byte[]> checksum =
          downloader.find(
              URI.create(jar + ".sha" + bits), LONGEST_CHECKSUM, repository.authorization());
      if (checksum.isPresent()) {
        Digests.verify(
            jar.toString(),
            bytes,
            "SHA-" + bits,
            new String(checksum.get(), StandardCharsets.UTF_8).strip().split("\\s", 2)[0]);
        return bytes;
      }
    }
    context.warn(repository.url() + " has no checksum for this jar");
    return bytes;
  }
}

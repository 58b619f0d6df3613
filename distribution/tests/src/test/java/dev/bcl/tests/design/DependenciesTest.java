package dev.bcl.tests.design;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Dependencies point one way, as the built bundles' manifests and the sources show. */
class DependenciesTest {
  private static final Path CHECKOUT = Path.of(System.getProperty("bcl.checkout"));
  private static final Pattern OWN_PACKAGE =
      Pattern.compile("(?<=^|,)dev\\.bcl\\.[a-z.]+(?=;version|;resolution|,|$)");

  private static List<String> packages(Path jar, String header) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      String clauses =
          requireNonNullElse(file.getManifest().getMainAttributes().getValue(header), "")
              .replaceAll("\"[^\"]*\"", "");
      return OWN_PACKAGE.matcher(clauses).results().map(MatchResult::group).toList();
    }
  }

  private static List<Path> jars(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Product.home().resolve(folder))) {
      return files.filter(file -> file.getFileName().toString().startsWith("bcl-")).toList();
    }
  }

  private static List<String> sourcesThatMatch(String folder, String pattern) throws IOException {
    Pattern wanted = Pattern.compile(pattern);
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(CHECKOUT.resolve(folder))) {
      for (Path file :
          files.filter(path -> path.toString().matches(".*/src/main/java/.*\\.java")).toList()) {
        if (wanted.matcher(Files.readString(file)).find()) {
          found.add(file.getFileName().toString());
        }
      }
    }
    return found;
  }

  @Test
  void theApiNeedsNothingButTheJdk() throws IOException {
    try (JarFile api = new JarFile(Product.home().resolve("bundles/bcl-api.jar").toFile())) {
      assertThat(
              requireNonNullElse(
                      api.getManifest().getMainAttributes().getValue("Import-Package"),
                      "dev.bcl.api")
                  .replaceAll("\"[^\"]*\"", "")
                  .split(","))
          .allMatch(name -> name.startsWith("dev.bcl.api"));
    }
  }

  @Test
  void pluginsAndTheHostMeetOnlyInTheApi() throws IOException {
    Set<String> ofPlugins = new HashSet<>();
    for (Path plugin : jars("plugins")) {
      ofPlugins.addAll(packages(plugin, "Export-Package"));
    }
    assertThat(ofPlugins).isNotEmpty();
    for (Path plugin : jars("plugins")) {
      assertThat(packages(plugin, "Import-Package"))
          .as(plugin.toString())
          .isNotEmpty()
          .allMatch(name -> name.startsWith("dev.bcl.api") || ofPlugins.contains(name));
    }
    for (Path host : jars("bundles")) {
      assertThat(packages(host, "Import-Package"))
          .as(host.toString())
          .noneMatch(ofPlugins::contains);
    }
  }

  @Test
  void theHostNamesNoClassOfAPlugin() throws IOException {
    assertThat(
            sourcesThatMatch(
                "host", "\"(FILES|REPO|BRANCH|PACKAGE|CONFIG|CONTAINER|IMAGE|PARSER)\""))
        .isEmpty();
  }

  @Test
  void onlyTheHostStartsProcessesOrTouchesTheJvmsOwnSurroundings() throws IOException {
    String surroundings = "System\\.(getenv|out|err|in)\\b";
    assertThat(sourcesThatMatch("plugins", "ProcessBuilder|" + surroundings)).isEmpty();
    assertThat(sourcesThatMatch("host", surroundings))
        .containsExactlyInAnyOrder("Main.java", "Activator.java");
  }
}

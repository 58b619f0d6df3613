package dev.bcl.tests.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Jar;
import dev.bcl.testkit.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds every exported package to the last release, whose exports are kept in {@code .ci/baseline}.
 * A release records them with {@code -Dbcl.baseline.record}.
 */
class BaselineTest {
  private static final Path RELEASED =
      Path.of(System.getProperty("bcl.checkout"), ".ci", "baseline");
  private static final Path API = Product.home().resolve("bundles/bcl-api.jar");
  @TempDir Path folder;

  private static List<Path> bundles(Path root) throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path kind : List.of(root.resolve("bundles"), root.resolve("plugins"))) {
      if (Files.isDirectory(kind)) {
        try (Stream<Path> files = Files.list(kind)) {
          files
              .filter(file -> file.getFileName().toString().matches("bcl-.*\\.jar"))
              .map(root::relativize)
              .sorted()
              .forEach(found::add);
        }
      }
    }
    return found;
  }

  @Test
  void exportedPackagesKeepTheirPromise() throws Exception {
    List<String> faults = new ArrayList<>();
    for (Path bundle : bundles(RELEASED)) {
      faults.addAll(Exports.faults(RELEASED.resolve(bundle), Product.home().resolve(bundle)));
    }
    assertThat(faults).isEmpty();
    if (Boolean.getBoolean("bcl.baseline.record")) {
      for (Path bundle : bundles(Product.home())) {
        Exports.record(Product.home().resolve(bundle), RELEASED.resolve(bundle));
      }
    }
    Assumptions.assumeFalse(
        bundles(RELEASED).isEmpty(), "no release has been recorded in " + RELEASED);
  }

  @Test
  void whatIsRecordedMatchesItself() throws Exception {
    for (Path bundle : bundles(Product.home())) {
      if (Exports.record(Product.home().resolve(bundle), folder.resolve(bundle))) {
        assertThat(Exports.faults(folder.resolve(bundle), Product.home().resolve(bundle)))
            .isEmpty();
      }
    }
    assertThat(folder.resolve("bundles/bcl-api.jar")).exists();
  }

  @Test
  void aMethodThatBindingsMustNowImplementFails() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Verb.java"),
            """
        package dev.bcl.api.verb;
        public interface Verb {
          Signature signature();
          dev.bcl.api.plan.Plan plan(Call call) throws java.io.IOException;
          void undo();
        }""");
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "--release",
                    "17",
                    "-nowarn",
                    "-proc:none",
                    "-cp",
                    API.toString(),
                    source.toString()))
        .isZero();
    byte[] changed = Files.readAllBytes(folder.resolve("Verb.class"));
    assertThat(
            faultsAfter(
                api ->
                    api.putResource(
                        "dev/bcl/api/verb/Verb.class",
                        new aQute.bnd.osgi.EmbeddedResource(changed, 0))))
        .singleElement()
        .asString()
        .contains("dev.bcl.api.verb is 1.", "must be 2.0.0", "ADDED undo()");
  }

  @Test
  void aRemovedClassFails() throws Exception {
    assertThat(faultsAfter(api -> api.remove("dev/bcl/api/text/Suggestions.class")))
        .singleElement()
        .asString()
        .contains("must be 2.0.0", "REMOVED dev.bcl.api.text.Suggestions");
  }

  @Test
  void aRemovedBundleFails() throws Exception {
    assertThat(Exports.faults(API, folder.resolve("gone.jar")))
        .contains("dev.bcl.api is no longer exported");
  }

  private List<String> faultsAfter(Consumer<Jar> change) throws Exception {
    Exports.record(API, folder.resolve("released.jar"));
    try (Jar api = new Jar(API.toFile())) {
      change.accept(api);
      api.write(folder.resolve("changed.jar").toFile());
    }
    return Exports.faults(folder.resolve("released.jar"), folder.resolve("changed.jar"));
  }
}

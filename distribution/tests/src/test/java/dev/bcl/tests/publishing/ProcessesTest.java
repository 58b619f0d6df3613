package dev.bcl.tests.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Product;
import java.io.BufferedReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Changes that are cut short by a kill, or made by several processes at once. */
class ProcessesTest extends InSandbox {
  private ProcessBuilder bcl(String script) {
    return box.process(
            Stream.concat(Product.command().stream(), Stream.of("-e", "-c", script)).toList())
        .redirectErrorStream(true);
  }

  @Test
  void dyingWhileTheNewVersionIsLiveLeavesTheOldOne() throws Exception {
    box.install(Bundles.saying(work, "hello", "1.0.0"));
    Bundles.compiled(
        work,
        "hello",
        "2.0.0",
        Map.of(),
        Bundles.verb("HELLO", "static { Runtime.getRuntime().halt(137); }", "2"));
    box.env("TMPDIR", folder.toString());
    assertThat(box.spawn("BINDING UPDATE hello-2.0.0.jar --yes").exitCode()).isEqualTo(137);
    assertThat(box.ok("HELLO SAY; BINDING REMOVE hello")).isEqualTo("1.0.0\n");
    assertThat(box.home().resolve(".local/share/bcl/bindings"))
        .isDirectoryNotContaining("glob:**.jar");
  }

  /** {@code -Dbcl.kills=200} makes it thorough. */
  @Test
  void aKillAtAnyMomentLeavesAWholeSet() throws Exception {
    for (String version : List.of("1.0.0", "2.0.0")) {
      Bundles.bare(work, "lib", version, "Export-Package: lib;version=" + version);
      Bundles.bare(
          work, "app", version, "Import-Package: lib;version=\"[%s,%1$s]\"".formatted(version));
    }
    box.env("TMPDIR", folder.toString());
    String round =
        "BINDING INSTALL *-1.0.0.jar --yes; BINDING UPDATE *-2.0.0.jar --yes; BINDING ROLLBACK app; BINDING REMOVE app lib\n";
    var random = new Random(9);
    for (int kill = 0; kill < Integer.getInteger("bcl.kills", 3); kill++) {
      Process process = bcl(round.repeat(200)).start();
      try {
        BufferedReader notes = process.inputReader();
        for (int line = random.nextInt(12); line >= 0; line--) {
          assertThat(notes.readLine()).doesNotContain("error");
        }
        LockSupport.parkNanos(random.nextInt(40_000_000));
      } finally {
        process.destroyForcibly().waitFor();
      }
      assertThat(installed())
          .isIn(List.of(), List.of("app 1.0.0", "lib 1.0.0"), List.of("app 2.0.0", "lib 2.0.0"));
      assertThat(box.rows("BINDING LIST | WHERE state == broken")).isEmpty();
    }
  }

  @Test
  void processesThatInstallAtOnceLoseNothing() throws Exception {
    assertThat(installed()).isEmpty();
    List<String> expected = new ArrayList<>();
    List<ProcessBuilder> installers = new ArrayList<>();
    for (String prefix : List.of("a", "b")) {
      var script = new StringBuilder();
      for (int i = 0; i < 10; i++) {
        script
            .append("BINDING INSTALL --yes ")
            .append(Bundles.bare(work, prefix + i, "1.0.0").getFileName())
            .append('\n');
        expected.add(prefix + i + " 1.0.0");
      }
      installers.add(bcl(script.toString()));
    }
    for (Process process : List.of(installers.get(0).start(), installers.get(1).start())) {
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.waitFor()).as(output).isZero();
    }
    assertThat(installed()).isEqualTo(expected);
  }
}

package dev.bcl.tests.containers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bcl.testkit.Help;
import dev.bcl.testkit.Result;
import dev.bcl.testkit.Sandbox;
import dev.bcl.testkit.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Engines that are absent, down or silent, and names that two of them have. */
class EnginesTest {
  @TempDir Path folder;
  private Sandbox box;

  @BeforeEach
  void open() {
    box = Isolated.box(folder);
    box.ok("web CHROOT CREATE .");
  }

  @AfterEach
  void close() {
    box.close();
  }

  @Test
  void aDaemonThatIsDownCostsOneNote() {
    Isolated.useReal(box, "docker");
    Result list = box.run("CONTAINER LIST | GET name");
    assertThat(list.exitCode()).isZero();
    assertThat(list.stdout()).isEqualTo("web\n");
    assertThat(list.stderr().lines()).singleElement().asString().contains("docker does not answer");
    assertThat(box.ok("CONTAINER ENGINES | WHERE status == down | GET name")).isEqualTo("docker\n");
    assertThat(box.ok("app CONTAINER START --engine docker --dry-run"))
        .contains("docker start app");
    for (String command : List.of("CONTAINER LIST --engine docker", "docker ps")) {
      assertThat(box.run(command).exitCode()).isEqualTo(1);
      assertThat(Isolated.problem(box)).isEqualTo("containers.daemon-down");
    }
  }

  /** Root may open any socket, so the client runs as nobody. */
  @Test
  void aSocketThatMayNotBeOpenedIsRecognised() throws IOException {
    Isolated.requireRoot();
    box.program(
        "docker",
        "exec '"
            + Tools.require("setpriv")
            + "' --reuid=65534 --regid=65534 --clear-groups '"
            + Tools.require("docker")
            + "' \"$@\"");
    assumeTrue(box.run("docker --version").exitCode() == 0, "only root may run this docker client");
    try (PretendDaemon daemon = new PretendDaemon(Isolated.dockerSocket(box), Map.of())) {
      box.sh("chmod 600 '" + Isolated.dockerSocket(box) + "'");
      for (String command : List.of("CONTAINER LIST --engine docker", "docker ps")) {
        assertThat(box.run(command).exitCode()).isEqualTo(1);
        assertThat(Isolated.problem(box)).isEqualTo("containers.socket-denied");
      }
      assertThat(daemon.requests()).isEmpty();
    }
  }

  @Test
  void aSilentEngineIsGivenUp() {
    box.program("docker", "exec sleep 600");
    Isolated.settings(box, "containers.timeout=300ms");
    Result list = box.run("CONTAINER LIST | GET name");
    assertThat(list.stdout()).isEqualTo("web\n");
    assertThat(list.stderr()).contains("docker does not answer: no answer within 300ms");
  }

  @Test
  void anAbsentEngineCostsNothing() {
    box.env("PATH", box.directory().toString());
    assertThat(box.run("CONTAINER LIST | GET name")).isEqualTo(new Result(0, "web\n", ""));
    assertThat(box.ok("CONTAINER ENGINES | WHERE status == absent | GET name").lines())
        .containsExactly("docker", "podman", "libvirt");
    assertThat(box.run("IMAGE PULL nginx").stderr()).contains("not installed");
  }

  @Test
  void aNameInTwoEnginesNeedsTheEngine() {
    box.program(
        "docker",
        "[ $1 != ps ] || echo '{\"ID\":\"12345678\",\"Names\":\"web\",\"State\":\"exited\"}'");
    Result result = box.run("web CONTAINER DELETE --yes");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.stderr()).contains("--engine docker or --engine chroot");
    assertThat(box.ok("web CONTAINER DELETE --engine docker --dry-run")).contains("docker rm web");
    assertThat(box.ok("CONTAINER LIST | WHERE state == stopped | CONTAINER DELETE --dry-run"))
        .contains("docker rm web")
        .doesNotContain("forget");
    assertThat(box.ok("web CHROOT DELETE --dry-run")).contains("forget web");
    assertThat(box.run("IMAGE PULL nginx").stderr()).contains("more than one engine");
    Isolated.settings(box, "containers.engine=podman");
    assertThat(box.ok("IMAGE PULL nginx --dry-run")).contains("podman pull nginx");
  }

  @Test
  void everyExampleRuns() {
    box.ok("web CHROOT DELETE --yes");
    box.program("docker", "exit 1");
    box.program(
        "podman",
        """
        case $1 in
          ps) echo '[{"Id":"11111111","Names":["web"],"State":"running"},{"Id":"22222222","Names":["db"],"State":"running"}]';;
          images) echo '[{"Id":"33333333","Names":["nginx:latest","base:1"],"Size":1,"Created":4000000000}]';;
          container|image) echo '[{}]';;
          exec) case $* in *df*) df /;; *test*) exit 1;; esac;;
        esac""");
    box.write("db.xml", "<domain><name>db</name></domain>");
    box.sh(
        "mkdir bullseye && touch site.conf dump.sql manifest.json && tar -cf rootfs.tar bullseye && tar -cf saved.tar manifest.json");
    Help help = Help.of(box, "containers");
    help.lint();
    help.runExamples();
  }
}

package dev.bcl.tests.containers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Help;
import dev.bcl.testkit.Result;
import dev.bcl.testkit.Sandbox;
import java.nio.file.Path;
import java.util.List;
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
  void everyVerbHasHelpWhoseExamplesBind() {
    Help.of(box, "containers").lint();
  }
}

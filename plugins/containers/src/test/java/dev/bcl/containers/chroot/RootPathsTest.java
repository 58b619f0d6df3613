package dev.bcl.containers.chroot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RootPathsTest {
  @TempDir Path root;

  @BeforeEach
  void links() throws IOException {
    Files.createDirectories(root.resolve("var"));
    Files.createSymbolicLink(root.resolve("var/run"), Path.of("/guest-run"));
    Files.createSymbolicLink(root.resolve("var/up"), Path.of("../../../guest-etc"));
    Files.createSymbolicLink(root.resolve("loop"), Path.of("loop"));
  }

  @ParameterizedTest
  @CsvSource({
    "/var/run/a,guest-run/a",
    "/var/up/a,guest-etc/a",
    "/../../a,a",
    "/var/run/../a,a",
    "/,''",
    "/var/./run,guest-run"
  })
  void staysInsideTheRoot(String inside, String expected) throws IOException {
    assertThat(RootPaths.resolve(root, inside, true)).isEqualTo(root.resolve(expected));
  }

  @Test
  void canLeaveTheLastLinkAlone() throws IOException {
    assertThat(RootPaths.resolve(root, "/var/run", false)).isEqualTo(root.resolve("var/run"));
  }

  @Test
  void reportsALoop() {
    assertThatThrownBy(() -> RootPaths.resolve(root, "/loop/a", true))
        .hasMessageContaining("Too many levels");
  }
}

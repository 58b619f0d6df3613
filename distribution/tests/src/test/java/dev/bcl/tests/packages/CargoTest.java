package dev.bcl.tests.packages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bcl.testkit.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CargoTest {
  @Test
  void managesACrateAndRecovers(@TempDir Path folder) throws IOException {
    try (World world = new World(folder, "cargo")) {
      Sandbox box = world.box;
      assumeTrue(box.run("cargo help info").exitCode() == 0, "cargo is older than 1.82");
      assertThat(world.problemOf("cargo install nope")).isEqualTo("cargo.unknown-package");
      assertThat(world.said("PACKAGE INSTALL nope")).contains("no manager offers");
      box.ok("cargo install hello-cargo@1.0.0 --features loud");
      assertThat(
              box.ok(
                  "PACKAGE OUTDATED | WHERE manager == cargo | PACKAGE UPGRADE | GET status; hello-cargo"))
          .isEqualTo("success\nhello-cargo 1.1.0\n");
      assertThat(box.sh("cat $WORLD/cargo/.crates2.json")).contains("\"features\":[\"loud\"]");
      box.ok("hello-cargo PACKAGE REMOVE --yes");

      box.sh("echo mine > $WORLD/cargo/bin/hello-cargo");
      assertThat(world.problemOf("PACKAGE INSTALL hello-cargo@1.0.0"))
          .isEqualTo("cargo.file-exists");
      assertThat(box.ok("RETRY --FORCE --dry-run")).contains("--force");
      assertThat(box.ok("RETRY && PACKAGE LIST | GET path"))
          .isEqualTo(box.home() + "/.local/bin/hello-cargo\n");
      assertThat(box.sh("cat $WORLD/cargo/bin/hello-cargo")).isEqualTo("mine\n");
    }
  }
}

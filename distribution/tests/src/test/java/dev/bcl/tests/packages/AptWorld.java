package dev.bcl.tests.packages;

import dev.bcl.testkit.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test of a class the same apt, put back as it was at first. */
abstract class AptWorld {
  static World world;
  static Sandbox box;

  @BeforeAll
  static void open(@TempDir Path folder) throws IOException {
    world = null;
    world = new World(folder, "apt");
    box = world.box;
  }

  @BeforeEach
  void reset() {
    world.resetApt();
  }

  @AfterAll
  static void close() {
    if (world != null) {
      world.close();
    }
  }

  /** The installed packages, as name=version. */
  static List<String> installed() {
    return box.sh(
            "dpkg-query -W -f '${db:Status-Status} ${Package}=${Version}\\n' | sed -n 's/^installed //p'")
        .lines()
        .toList();
  }
}

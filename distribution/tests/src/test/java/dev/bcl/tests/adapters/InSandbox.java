package dev.bcl.tests.adapters;

import dev.bcl.testkit.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a sandbox. */
abstract class InSandbox {
  Sandbox box;

  @BeforeEach
  void open(@TempDir Path folder) {
    box = Sandbox.in(folder);
  }

  @AfterEach
  void close() {
    box.close();
  }

  /** The lines that a pipeline prints. */
  List<String> lines(String pipeline) {
    return box.ok(pipeline).lines().toList();
  }

  /** Writes a file in the first folder of PATH. */
  Path onPath(String name, String text) {
    return box.write(box.bin().resolve(name).toString(), text);
  }

  /** A program that prints CSV, or JSON for {@code pets json}. */
  static void addPets(Sandbox box) {
    box.program(
        "pets",
        """
        case $1 in
          json) echo '[{"name": "Rex", "legs": 4, "owner": {"name": "Ann"}}]' ;;
          *) printf 'name,legs\\nRex,4\\nTweety,2\\n' ;;
        esac
        """);
  }
}

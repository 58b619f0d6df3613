package dev.bcl.tests.parsers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** One sandbox for all the tests of a class, whose user speaks German. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Machine {
  Sandbox box;

  @BeforeAll
  void open(@TempDir Path folder) {
    box = Sandbox.in(folder).env("LANGUAGE", "de");
  }

  @AfterAll
  void close() {
    box.close();
  }

  /** One field of each row. */
  List<Object> column(String pipeline, String field) {
    return box.rows(pipeline).stream().map(row -> row.get(field)).toList();
  }

  /** The only row. */
  Map<String, Object> row(String pipeline) {
    List<Map<String, Object>> rows = box.rows(pipeline);
    assertThat(rows).hasSize(1);
    return rows.get(0);
  }
}

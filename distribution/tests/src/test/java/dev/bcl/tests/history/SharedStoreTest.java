package dev.bcl.tests.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Product;
import dev.bcl.testkit.Result;
import dev.bcl.testkit.Sandbox;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes on one store. */
class SharedStoreTest {
  @TempDir Path folder;

  private static Process start(Sandbox box, String text) throws IOException {
    return box.process(Stream.concat(Product.command().stream(), Stream.of("-c", text)).toList())
        .redirectErrorStream(true)
        .start();
  }

  @Test
  void twentyProcessesThatWriteAtOnceLoseNothing() throws Exception {
    try (Sandbox box = Sandbox.in(folder)) {
      List<Process> writers = new ArrayList<>();
      for (int i = 0; i < 20; i++) {
        writers.add(start(box, (": " + i + ";").repeat(25) + "!!.typed"));
      }
      for (int i = 0; i < 20; i++) {
        assertThat(new String(writers.get(i).getInputStream().readAllBytes(), UTF_8))
            .isEqualTo(": " + i + "\n");
        assertThat(writers.get(i).waitFor()).isZero();
      }
      assertThat(box.ok("HISTORY LIST | GROUP typed | GET count")).isEqualTo("25\n".repeat(20));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 150})
  void aKilledProcessLosesNoFinishedResponse(int seen) throws Exception {
    try (Sandbox box = Sandbox.in(folder)) {
      Process writer = start(box, "pwd;".repeat(20_000));
      try (BufferedReader output = writer.inputReader()) {
        for (int i = 0; i < seen; i++) {
          assertThat(output.readLine()).isEqualTo(box.directory().toString());
        }
        writer.toHandle().destroyForcibly();
        writer.waitFor();
        long printed = seen + output.lines().count();
        Result count = box.run("HISTORY LIST | COUNT");
        assertThat(count.stderr()).isEmpty();
        assertThat(Long.parseLong(count.stdout().strip())).isBetween(printed - 1, printed);
      }
    }
  }
}

package dev.bcl.tests.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Result;
import dev.bcl.testkit.Sandbox;
import dev.bcl.testkit.Transcripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the {@code *.edits} files. A case is a {@code ##} title, a {@code $} command whose first
 * word is a file, and that file as a diff. A {@code !} line is part of the error of a command that
 * must be refused.
 */
class EditsTest {
  private static Sandbox box;

  @BeforeAll
  static void start(@TempDir Path folder) {
    box = Sandbox.in(folder);
  }

  @AfterAll
  static void stop() {
    box.close();
  }

  @TestFactory
  Stream<DynamicTest> edits() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String format : List.of("toml", "yaml", "json", "ini", "lines")) {
      String cases = Files.readString(Transcripts.resource(EditsTest.class, format + ".edits"));
      for (String text : cases.split("(?m)^## ")) {
        List<String> lines = text.strip().lines().toList();
        if (!lines.isEmpty()) {
          tests.add(DynamicTest.dynamicTest(format + ": " + lines.get(0), () -> check(lines)));
        }
      }
    }
    return tests.stream();
  }

  private static void check(List<String> lines) {
    String command = lines.get(1).substring(2);
    String file = command.substring(0, command.indexOf(' '));
    List<String> diff = lines.subList(2, lines.size());
    box.write(file, marked(diff, " -"));

    Result result = box.run(command);

    String error = marked(diff, "!").strip();
    assertThat(result.exitCode() != 0)
        .as("refused: %s", result.stderr())
        .isEqualTo(!error.isEmpty());
    assertThat(result.stderr()).contains(error);
    assertThat(box.read(file)).isEqualTo(marked(diff, " +"));
  }

  private static String marked(List<String> diff, String marks) {
    return diff.stream()
        .map(line -> line.isEmpty() ? " " : line)
        .filter(line -> marks.indexOf(line.charAt(0)) >= 0)
        .map(line -> line.substring(1) + "\n")
        .collect(Collectors.joining());
  }
}

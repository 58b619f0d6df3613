package ${package};

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bcl.testkit.Help;
import dev.bcl.testkit.Sandbox;
import dev.bcl.testkit.Transcripts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Installs the jar in a real BCL with a throw-away home, and uses it. */
class BindingTest {
  @TempDir Path folder;

  private static Sandbox prepare(Sandbox box) {
    box.write("notes.txt", "hello\n");
    box.write("old.log.gz", "");
    return box.install(Path.of(System.getProperty("binding.jar")));
  }

  @TestFactory
  Stream<DynamicTest> transcripts() {
    return Transcripts.in(BindingTest.class, BindingTest::prepare);
  }

  @Test
  void helpIsCompleteAndExamplesRun() {
    try (Sandbox box = Sandbox.in(folder)) {
      Help help = Help.of(prepare(box), "${artifactId}");
      help.lint();
      help.runExamples();
    }
  }

  @Test
  void completesFilesButNotFolders() throws Exception {
    try (Sandbox box = Sandbox.in(folder)) {
      Files.createDirectory(box.directory().resolve("nook"));
      assertEquals(List.of("notes.txt"), prepare(box).complete("${noun} CHECKSUM no"));
    }
  }

  @Test
  void parsesWhatAStandInAnswers() {
    try (Sandbox box = Sandbox.in(folder)) {
      prepare(box).answer("cksum", "big.iso", box.write("answer", "7 5000000000 big.iso\n"));
      assertEquals(5_000_000_000L, box.rows("cksum big.iso").get(0).get("size"));
    }
  }
}

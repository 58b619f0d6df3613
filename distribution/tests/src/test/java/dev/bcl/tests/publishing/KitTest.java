package dev.bcl.tests.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.testkit.Result;
import dev.bcl.testkit.Sandbox;
import dev.bcl.testkit.Transcripts;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The test kit against the real product. */
class KitTest {
  @TempDir Path folder;

  @Test
  void runsATranscriptWithAStandIn() {
    try (Sandbox box = Sandbox.in(folder)) {
      box.answer("tool", "list", box.write("list.txt", "one\n"));
      Transcripts.check(
          box,
          """
          $ tool list &&
          > pwd
          one
          $WORK
          $ tool other
          the stand-in for tool has no answer to: other
          [exit 99]
          """);
      assertThat(box.calls("tool")).containsExactly("list", "other");
      assertThatThrownBy(() -> Transcripts.check(box, "$ tool list\ntwo\n"))
          .hasMessageContaining("--- expected\ntwo\n--- actual\none");
    }
  }

  @Test
  void servesCommandsInsideThisJvmAndAsAProcess() {
    try (Sandbox box = Sandbox.in(folder)) {
      box.env("GREETING", "héllo");
      assertThat(box.run("cat", "in\n".getBytes(StandardCharsets.UTF_8)).stdout())
          .isEqualTo("in\n");
      assertThat(box.ok("echo $GREETING")).isEqualTo("héllo\n");
      assertThat(box.spawn("echo $GREETING; exit 3")).isEqualTo(new Result(3, "héllo\n", ""));
      box.write("notes.txt", "");
      assertThat(box.complete("cat not")).containsExactly("notes.txt");
      assertThat(box.bcl("--check", "-c", "echo 'open").exitCode()).isEqualTo(2);
      box.close();
      assertThat(box.ok("echo again")).isEqualTo("again\n");
    }
  }
}

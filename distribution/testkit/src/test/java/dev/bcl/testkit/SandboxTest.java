package dev.bcl.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SandboxTest {
  @TempDir Path folder;

  @Test
  void aStandInAnswersOnlyWhatItKnows() {
    try (Sandbox box = Sandbox.in(folder.resolve("it's here"))) {
      box.answer("tool", "list *", box.write("a/list.txt", "one\n"))
          .answer("tool", "", new Result(4, "", "bad\n"));
      assertThat(box.sh("tool list '*'")).isEqualTo("one\n");
      assertThat(box.exec(List.of("/bin/sh", "-c", "tool"))).isEqualTo(new Result(4, "", "bad\n"));
      assertThatThrownBy(() -> box.sh("tool list x")).hasMessageContaining("no answer to: list x");
      assertThat(box.calls("tool")).containsExactly("list *", "", "list x");
    }
  }

  @Test
  void drivesATerminal() {
    try (Sandbox box = Sandbox.in(folder);
        Terminal terminal = new Terminal(box, List.of("/bin/sh"))) {
      terminal
          .resize(61, 17)
          .type("stty size;")
          .enter(" echo $WORK")
          .awaitText("17 61")
          .awaitText(box.directory().toString());
      assertThat(terminal.enter("exit 7").awaitExit()).isEqualTo(7);
    }
  }
}

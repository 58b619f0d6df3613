package dev.bcl.tests.declarative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Result;
import dev.bcl.testkit.Sandbox;
import dev.bcl.testkit.Tools;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** BINDING NEW. */
class DraftingTest {
  @TempDir static Path folder;
  private static Sandbox box;

  @BeforeAll
  static void start() {
    box = Sandbox.in(folder);
  }

  @AfterAll
  static void stop() {
    box.close();
  }

  @Test
  void aDraftOfARealToolRunsAsItStands() {
    Tools.require("grep");
    box.write("words", "One\ntwo\n");
    box.ok(
        "BINDING NEW grep && BINDING CHECK grep.binding.yaml && BINDING INSTALL grep.binding.yaml --yes");
    assertThat(box.ok("GREP RUN -i --max-count 1 --regexp one words")).isEqualTo("One\n");
  }

  @Test
  void subcommandsAreFollowedTwoDeep() {
    box.program(
        "shed",
        """
        case "$*" in
          --help) printf 'Commands:\\n  list   Show tools\\n  shelf  Manage shelves\\n' ;;
          'shelf --help') printf 'Usage: shed shelf\\nCommands:\\n  add     Put one up\\n  remove  Take one down\\n' ;;
          *--help) printf 'Usage: shed\\n  -n, --number=N   Which one\\n' ;;
        esac
        """);
    box.ok("BINDING NEW shed && BINDING INSTALL shed.binding.yaml --yes");
    assertThat(box.ok("SHED LIST --dry-run; SHED SHELF-REMOVE top -n 2 --dry-run"))
        .startsWith("read: shed list\ndestructive: shed shelf remove --number=2 top\n");
  }

  @Test
  void aToolThatIgnoresHelpAfterASubcommandIsNotMadeToAct() {
    box.answer(
        "careless", "--help", new Result(0, "Commands:\n  wipe  Wipe all\n  list  Show all\n", ""));
    box.answer("careless", "list --help", new Result(0, "apples\n", ""));
    box.ok("BINDING NEW careless");
    assertThat(box.calls("careless")).containsExactly("--help", "list --help");
    assertThat(box.read("careless.binding.yaml")).contains("WIPE:", "LIST:");
  }
}

package dev.bcl.tests.git;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Result;
import org.junit.jupiter.api.BeforeEach;

/** Runs everything in German, where git has it, so that no recipe can lean on English. */
abstract class RecoveryWorld extends GitWorld {
  @BeforeEach
  void translate() {
    box.env("LANGUAGE", "de");
  }

  /** Runs a command that must fail, and gives the id of its problem. */
  String problemOf(String command) {
    fails(command);
    return box.ok("!!.problem").strip();
  }

  /** Checks that RETRY fails and changes nothing, and gives what it said. */
  String retryDeclines() {
    String before = snapshot();
    Result result = fails("RETRY");
    assertThat(snapshot()).isEqualTo(before);
    return result.stderr();
  }
}

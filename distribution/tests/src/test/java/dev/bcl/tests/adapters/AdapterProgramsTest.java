package dev.bcl.tests.adapters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AdapterProgramsTest extends InSandbox {
  private static final String ADAPTER =
      "touch ran; printf '{\"input\": \"%s\", \"count\": %s, \"last\": \"%s\"}\\n' \"$(cat)\" $# \"$2\"";

  @BeforeEach
  void addTool() {
    box.program("greet", "echo hello");
  }

  @Test
  void isPassedOverUntilTrusted() {
    Path adapter = box.program("greet-json", ADAPTER);
    assertThat(lines("greet | FIRST 1")).containsExactly("hello");
    assertThat(box.ok("PARSER WHICH greet | GET passed_over"))
        .contains(adapter.toString(), "PARSER TRUST greet-json");
    Result refused = box.run("PARSER TRUST greet-json");
    assertThat(refused.exitCode()).isNotZero();
    assertThat(refused.stderr()).contains(adapter.toString());
    assertThat(box.directory().resolve("ran")).doesNotExist();

    box.ok("PARSER TRUST greet-json --yes");
    assertThat(box.ok("greet -x 'a; b' | TO jsonl"))
        .isEqualTo("{\"input\":\"hello\",\"count\":2,\"last\":\"a; b\"}\n");
    assertThat(box.ok("!greet.executed | TO jsonl")).contains("greet-json");
    box.ok("PARSER TRUST greet-json --revoke");
    assertThat(lines("greet | FIRST 1")).containsExactly("hello");
  }

  @Test
  void trustDoesNotPassToAnotherProgramOfThatName() {
    box.program("greet-adapter", ADAPTER);
    box.ok("PARSER TRUST greet-adapter --yes");
    box.sh("mkdir other; cp '" + box.bin() + "/greet-adapter' other/");
    box.env("PATH", box.directory().resolve("other") + ":" + box.environment().get("PATH"));
    assertThat(lines("greet | FIRST 1")).containsExactly("hello");
  }

  @Test
  void isNotStartedAgainUnderItself() {
    box.program("greet-json", "printf '{\"marker\": \"%s\"}' \"$BCL_ADAPTING\"");
    box.ok("PARSER TRUST greet-json --yes");
    box.env("BCL_ADAPTING", box.ok("greet | GET marker").strip());
    assertThat(lines("greet | FIRST 1")).containsExactly("hello");
  }

  @Test
  void mayIgnoreItsInputAndRunTheProgramItself() {
    box.program(
        "greet", "if [ \"$1\" = --json ]; then echo '{\"word\": \"hello\"}'; else seq 200000; fi");
    box.program("greet-json", "exec greet --json");
    assertThat(lines("PARSER TRUST greet-json --yes; greet | GET word")).containsExactly("hello");
  }

  @Test
  void aFailingAdapterFailsThePipeline() {
    box.program("greet-json", "cat > /dev/null; echo cannot read that >&2; exit 3");
    box.ok("PARSER TRUST greet-json --yes");
    Result result = box.run("greet | COUNT");
    assertThat(result.exitCode()).isNotZero();
    assertThat(result.stderr()).contains("cannot read that");
  }
}

package dev.bcl.tests.declarative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Sandbox;
import dev.bcl.testkit.Transcripts;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Recipes that a binding file declares for a native command. */
class RecipesTest {
  @Test
  void remediesRunByTheirKindAndOutputStaysData(@TempDir Path folder) {
    try (Sandbox box = Sandbox.in(folder)) {
      box.program(
          "vault",
          """
          [ "$2" = --break ] && { echo "broke $1"; exit; }
          echo "locked by ${OWNER:-ann} for 90s" >&2; exit 4
          """);
      box.write(
          "judge.sh",
          "#!/bin/sh\ngrep -q '\"exit_code\":4' && echo '{\"tries\": 3}' || echo null\n");
      box.install(
          box.write(
              "vault.binding.yaml",
              """
          name: vault
          recipes:
            locked:
              programs: vault
              stderr: '^locked by (?<owner>\\S+) for (?<wait>\\S+)'
              script: judge.sh
              fields: {wait: duration}
              summary: <owner> holds the lock
              explanation: Only one may write at a time.
              links: https://example.org/locks
              remedies:
                - {description: break the lock, kind: risky, effects: <owner> loses it, run: [[<command>, --break, <owner>]]}
          """));
      Transcripts.check(
          box,
          """
          $ vault door
          …
          [exit 4]
          $ echo !vault.problem !vault.owner !vault.wait !vault.tries
          vault.locked ann 90 3
          """);
      assertThat(box.ok("!vault EXPLAIN"))
          .contains(
              "ann holds the lock",
              "Only one may write",
              "ann loses it",
              "https://example.org/locks");
      assertThat(box.run("!vault RETRY").exitCode()).isNotZero();
      assertThat(box.ok("!vault RETRY --FORCE --yes")).isEqualTo("broke door\n");

      box.run("OWNER=--all vault door");
      assertThat(box.ok("!vault EXPLAIN"))
          .contains("--all holds the lock")
          .doesNotContain("--break");
    }
  }
}

package dev.bcl.tests.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bcl.testkit.Sandbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each recipe against the real tool, in English and in German. */
class RecipesTest {
  private static final String SCRIPT = "printf '#!/bin/sh\\necho $1 > ran\\n' > s";

  /** A failure, the verb that mends it, and a test for sh that holds only afterwards. */
  private record Case(
      String setUp, String command, String problem, String mend, String afterwards) {}

  private static final List<Case> CASES =
      List.of(
          new Case("", "mkdir x a/b/c", "files.no-parent", "RETRY", "test -d a/b/c"),
          new Case("", "touch p/q/f", "files.no-parent", "RETRY", "test -f p/q/f"),
          new Case("touch a", "cp a p/", "files.no-parent", "RETRY", "test -f p/a"),
          new Case("touch a b", "mv a b p", "files.no-parent", "RETRY", "test -f p/a -a -f p/b"),
          new Case("touch a", "a COPY p/b", "files.no-parent", "RETRY", "test -f p/b"),
          new Case("", "echo hi > p/f", "files.no-parent", "RETRY", "grep hi p/f"),
          new Case("mkdir d; touch f", "rm f d", "files.is-directory", "RETRY", "! test -e d"),
          new Case("mkdir -p d/e", "rm d", "files.is-directory", "FORCE", "! test -e d"),
          new Case("mkdir -p d/e", "d DELETE --yes", "files.not-empty", "FORCE", "! test -e d"),
          new Case("mkdir -p d/e", "cp d x", "files.not-recursive", "RETRY", "test -d x/e"),
          new Case(
              "mkdir -p d x/d; echo new > d/f; echo old > x/d/f",
              "cp d x",
              "files.not-recursive",
              "FORCE",
              "grep new x/d/f"),
          new Case("mkdir d", "mkdir d", "files.exists", "RETRY", ""),
          new Case("touch a b", "ln -s a b", "files.exists", "FORCE", "test -L b"),
          new Case(SCRIPT, "./s x", "script.not-executable", "RETRY", "grep x ran && ! test -x s"),
          new Case(
              "cp /bin/touch t; chmod -x t",
              "./t ran",
              "script.not-executable",
              "FORCE",
              "test -f ran"),
          new Case(
              SCRIPT + "; sed -i 's/$/\\r/' s; chmod +x s",
              "./s x",
              "script.crlf",
              "FORCE",
              "grep x ran"),
          new Case(
              SCRIPT + "; sed -i 's|/bin/|/usr/bin/env |; s/$/\\r/' s; chmod +x s",
              "./s x",
              "script.crlf",
              "FORCE",
              "grep x ran"),
          new Case(
              SCRIPT + "; sed -i 's|/bin/|/nowhere/|' s; chmod +x s",
              "./s x",
              "script.no-interpreter",
              "RETRY",
              "grep x ran"),
          new Case("", "mkdri made", "program.mistyped", "FORCE", "test -d made"));

  private static final List<String> NO_PROBLEM =
      List.of(
          "cp missing p/x",
          "touch file/x/y",
          "mkdir --no-such-option a/b",
          "rm missing",
          "rmdir file",
          "rm .",
          "cp file file",
          "ln -s",
          "ln missing file",
          "sh -c 'echo \"rm: cannot remove d: Is a directory\" >&2; exit 1'",
          "sh -c 'exit 127'",
          "sh -c 'exit 126'",
          "./missing",
          "./d",
          "qzqzqzqzqzqz",
          "sh -c 'echo \"Permission denied (publickey).\" >&2; exit 255'",
          "sh -c 'echo No space left on device; exit 1'");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", "de"})
  void eachFailureIsRecognisedAndMended(String language) {
    try (Sandbox box = Sandbox.in(folder).env("LANGUAGE", language)) {
      for (Case each : CASES) {
        box.sh("rm -rf ./*; " + each.setUp());
        assertThat(box.run(each.command()).exitCode()).as(each.command()).isNotZero();
        assertThat(box.ok("!!.problem")).as(each.command()).isEqualTo(each.problem() + "\n");
        if (each.mend().equals("FORCE")) {
          assertThat(box.run("RETRY").stderr()).as(each.command()).contains("nothing was run");
          assertThat(box.exec(List.of("/bin/sh", "-c", each.afterwards())).exitCode())
              .as(each.command())
              .isNotZero();
        }
        box.ok(each.mend().equals("FORCE") ? "RETRY --FORCE --yes" : "RETRY");
        box.sh(each.afterwards());
      }
    }
  }

  @Test
  void otherFailuresAreLeftAlone() {
    try (Sandbox box = Sandbox.in(folder)) {
      box.sh("touch file; mkdir d");
      for (String command : NO_PROBLEM) {
        assertThat(box.run(command).exitCode()).as(command).isNotZero();
        assertThat(box.ok("!!.problem | TO json")).as(command).isEqualTo("null\n");
      }
    }
  }

  @Test
  void aRunningProgramIsReplacedOnlyByForce() throws Exception {
    try (Sandbox box = Sandbox.in(folder)) {
      box.sh("cp /bin/sleep busy");
      Process running =
          box.process(List.of(box.directory().resolve("busy").toString(), "60")).start();
      try {
        assertThat(box.run("cp /bin/true busy; !!.problem; RETRY").stdout())
            .isEqualTo("files.busy\n");
        box.ok("RETRY --FORCE --yes; cmp busy /bin/true");
      } finally {
        running.destroyForcibly().waitFor();
      }
    }
  }

  @Test
  void aFullDeviceIsExplainedAndNothingIsDeleted() {
    assumeTrue(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
    try (Sandbox box = Sandbox.in(folder)) {
      box.write("f", "text");
      assertThat(
              box.run("cp f /dev/full; EXPLAIN | GET problem; EXPLAIN | GET remedies.kind")
                  .stdout())
          .isEqualTo("disk.full\nmanual\nmanual\n");
    }
  }
}

package dev.bcl.tests.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Sandbox;
import dev.bcl.testkit.Transcripts;
import dev.bcl.tests.publishing.Bundles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What users stored and wrote with release 1.0 goes on working. The samples never change; a later
 * release adds its own.
 */
class FirstReleaseTest {
  @TempDir Path folder;

  @Test
  void itsHistorySettingsAndInstalledBindingsOpenWhole() {
    try (Sandbox box =
        Sandbox.in(folder)
            .env("SAMPLE", Transcripts.resource(FirstReleaseTest.class, "1.0").toString())) {
      box.sh(
          "mkdir -p ~/.local; cp -R \"$SAMPLE/config\" ~/.config; cp -R \"$SAMPLE/data\" ~/.local/share; cp -R \"$SAMPLE/state\" ~/.local/state");
      Transcripts.check(
          box,
          """
          $ !1.stdout; !2.values | TO jsonl; !error.problem; !error.suggestion; !error EXPLAIN | GET exit_code; !4.typed
          hello
          {"a":[1.50,null],"b":"é"}
          program.mistyped
          mkdir
          127
          true --password [masked]
          $ !1 REDO
          hello
          echo hello
          $ GREETING SAY you; BINDING LIST | WHERE name in [greeting, snap] | SELECT name version state | TO csv | grep -c -e ^greeting,1.0.0 -e disabled
          hello you
          2
          $ printf 'x=1\\n' > f; tac f | TO jsonl; tac f | WHERE key == x
          {"key":"x","value":1}
          value
              1
          $ seq 1000 > /dev/null; seq 1000 | cat; !!.truncated
          …
          true
          """);
    }
  }

  @Test
  void aBindingWrittenAgainstItsApiCompilesAndRuns() throws Exception {
    List<String> sources = new ArrayList<>();
    try (Stream<Path> files =
        Files.list(Transcripts.resource(FirstReleaseTest.class, "1.0/binding"))) {
      for (Path file : files.toList()) {
        sources.add(Files.readString(file));
      }
    }
    try (Sandbox box = Sandbox.in(folder)) {
      box.install(
          Bundles.compiled(
              Files.createDirectories(folder.resolve("built")),
              "notes",
              "1.0.0",
              Map.of(),
              sources.toArray(String[]::new)));
      box.program("tally", "echo 7; exit 3");
      assertThat(
              box.run(
                      "a b NOTE SAY --times 2 | TO jsonl; tally | GET total; !!.problem; tally; RETRY")
                  .stdout())
          .isEqualTo("{\"name\":\"aa\"}\n{\"name\":\"bb\"}\n7\nnotes.tally\n7\nmended\n");
      assertThat(box.complete("NOTE SAY t")).containsExactly("todo");
    }
  }
}

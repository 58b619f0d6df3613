package dev.bcl.tests.declarative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Sandbox;
import dev.bcl.testkit.Tools;
import dev.bcl.testkit.Transcripts;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Binding files and Crescendo definitions, from installing to removing. */
class TranscriptsTest {
  @TestFactory
  Stream<DynamicTest> transcripts() {
    return Transcripts.in(
        TranscriptsTest.class,
        box -> {
          box.env("TOOLS", box.bin().toString());
          box.program(
              "args",
              "line=; for word; do line=\"$line [$word]\"; done; printf '%s\\n' \"${line# }\"");
          box.program(
              "stock",
              """
          cat <<END
          Stock report
          [left]
          Part Name: bolt
          Weight: 1.5
          Tag: m4
          Tag: steel
          Note: long
            and thin
          [right]
          Part Name = nut
          END
          """);
        });
  }

  @Test
  void aHandlerThatNamesJcUsesTheRealOne(@TempDir Path folder) {
    Tools.require("jc");
    try (Sandbox box = Sandbox.in(folder)) {
      box.install(
          box.write(
              "pairs.json",
"""
{"Verb": "Get", "Noun": "Pairs", "OriginalName": "echo", "OriginalCommandElements": ["colour = red"],
 "OutputHandlers": [{"ParameterSetName": "Default", "Handler": "$input | jc --kv | ConvertFrom-Json"}]}
"""));
      assertThat(box.ok("Get-Pairs | GET colour")).isEqualTo("red\n");
    }
  }

  @Test
  void helpAndCompletionComeFromTheFile(@TempDir Path folder) {
    try (Sandbox box = Sandbox.in(folder)) {
      box.program("stock", "");
      box.write("a.csv", "");
      box.install(Transcripts.resource(getClass(), "files.files/kit.binding.yaml"));
      box.install(Transcripts.resource(getClass(), "files.files/stock.binding.json"));

      assertThat(box.complete("KIT PACK b")).containsExactly("bolt");
      assertThat(box.complete("KIT PACK --co")).containsExactly("--config", "--colour", "--count");
      assertThat(box.complete("Invoke-Pack -Lev")).containsExactly("-Level");
      assertThat(box.complete("KIT PACK --level ")).containsExactly("fast", "small");
      assertThat(box.complete("KIT PACK --id ")).containsExactly("abc", "def");
      assertThat(box.complete("KIT PACK --input ")).containsExactly("a.csv");
      assertThat(box.complete("stock s")).containsExactly("show");
      assertThat(box.ok("HELP KIT"))
          .contains("A class that uses every key.", "Spell arguments in each way.");
    }
  }
}

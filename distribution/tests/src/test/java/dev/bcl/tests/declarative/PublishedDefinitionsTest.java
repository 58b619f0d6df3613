package dev.bcl.tests.declarative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Result;
import dev.bcl.testkit.Sandbox;
import dev.bcl.testkit.Transcripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Crescendo's own samples and test files, and definitions from other repositories. */
class PublishedDefinitionsTest {
  @Test
  void allInstallAndGiveTheirCommandLines(@TempDir Path folder) throws IOException {
    String data = System.getenv("BCL_TEST_DATA");
    Assumptions.assumeTrue(
        data != null && Files.isDirectory(Path.of(data, "crescendo")),
        "BCL_TEST_DATA has no crescendo folder");
    try (Sandbox box = Sandbox.in(folder);
        Stream<Path> files = Files.walk(Path.of(data, "crescendo"))) {
      List<Path> definitions =
          files
              .filter(
                  file ->
                      file.toString().endsWith(".json") && !file.getParent().endsWith("schemas"))
              .sorted()
              .toList();
      assertThat(definitions).isNotEmpty().allSatisfy(box::install);
      Transcripts.check(
          box,
          """
          $ Get-FileList -Path src -Detail --dry-run
          change: /bin/ls -l src
          $ Invoke-DD -InputFile 'a b' -OutputFile c --dry-run
          change: /bin/dd 'if=a b' of=c
          $ Get-Id ann -DisplayGroup -AsName --dry-run
          change: …id -G -n ann
          $ Invoke-ArgReturn3 -Zap a -Zip b -Zup c | TO jsonl | tr -d '"' | paste -sd ' '
          --arg1 --arg2 --arg3 --zup c --zip b --zap a
          $ Invoke-Echo1 -hasht1 a=1,b=2 -join x,y -mult2 4 -multmult2 1,2 --dry-run
          change: EchoTool --p1 a=1,b=2 --p2 x,y --p3 8 --p5 2,4
          $ Windir=C:/Windows Get-VssShadow -For C: --dry-run --plan-for windows
          change: C:/Windows/system32/vssadmin.exe list shadows /For=C:
          """);
      box.answer(
          "docker",
          "image ls --format {{json .}}",
          new Result(0, "{\"ID\":\"a1\"}\n{\"ID\":\"b2\"}\n", ""));
      assertThat(box.ok("Get-DockerImage | Remove-DockerImage --dry-run"))
          .isEqualTo("change: docker image rm a1\nchange: docker image rm b2\n");
    }
  }
}

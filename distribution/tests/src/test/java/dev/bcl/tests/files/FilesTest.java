package dev.bcl.tests.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Help;
import dev.bcl.testkit.Result;
import dev.bcl.testkit.Sandbox;
import dev.bcl.testkit.Transcripts;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  private static final List<String> AWKWARD =
      List.of("with space", "-rf", "-", "new\nline", "it's \"so\"", "é", "*", "$(x)", "DELETE");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> transcripts() {
    return Transcripts.in(FilesTest.class);
  }

  @Test
  void theExamplesRun() {
    try (Sandbox box = Sandbox.in(folder)) {
      box.sh(
          "mkdir src build; touch notes.txt src/draft.txt a.jpeg a.old a.tmp; printf 'name,age\\nA,40\\n' > people.csv");
      Help.of(box, "files").lint();
      Help.of(box, "files").runExamples();
    }
  }

  @Test
  void awkwardNamesSurviveUnderTheCLocale() {
    try (Sandbox box = Sandbox.in(folder)) {
      AWKWARD.forEach(name -> box.write(name, name));
      Result result =
          box.env("LC_ALL", "C")
              .spawn(
                  "mkdir ../to; LIST | COPY ../to; LIST | PERMIT 600; LIST | DELETE --yes; LIST | COUNT; cd ../to; LIST | SHOW; printenv LC_ALL");
      assertThat(result)
          .isEqualTo(
              new Result(
                  0, "0\n" + AWKWARD.stream().sorted().collect(Collectors.joining()) + "C\n", ""));
    }
  }

  @Test
  void moreNamesThanFitOnACommandLineAreDeletedAfterOneQuestion() {
    try (Sandbox box = Sandbox.in(folder)) {
      box.sh("seq -f '%0200g.tmp' 12000 | xargs touch; touch keep");
      assertThat(box.run("LIST | WHERE name ~ tmp | DELETE").stderr())
          .containsOnlyOnce("would:")
          .contains("and 11980 more");
      assertThat(box.ok("LIST | WHERE name ~ tmp | DELETE --yes | GROUP status | TO jsonl; LIST"))
          .isEqualTo("{\"status\":\"success\",\"count\":12000}\nkeep\n");
    }
  }

  @Test
  void findGivesTheSameFilesAsRowsAndAsText() {
    try (Sandbox box = Sandbox.in(folder)) {
      box.sh(
          "mkdir -p d/e; touch d/a.c d/.b.c 'd/e/{x}' 'd/[' d/e/]a d/ab-; ln -s a.c d/l; touch -d '9 days ago' d/old");
      for (String words :
          List.of(
              "",
              "'*.c'",
              "'{x}'",
              "'[!a]*'",
              "'[]a]?'",
              "'['",
              "'*[a-]'",
              "'\\['",
              "--type link",
              "--depth 1 --type file",
              "--since 2d")) {
        assertThat(box.ok("d FIND " + words + " | GET path").lines())
            .as(words)
            .isNotEmpty()
            .containsExactlyInAnyOrderElementsOf(box.ok("d FIND " + words).lines().toList());
      }
    }
  }
}

package dev.bcl.tests.parsers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real programs that print names of files, over names that are hard to print. */
class FileNamesTest extends Machine {
  private static final List<String> NAMES =
      List.of(
          "a b.txt",
          "é漢.txt",
          "new\nline",
          "\"q\"",
          "x: y",
          " lead",
          "trail ",
          "back\\slash",
          "1:2:x",
          "it's",
          "p -> q",
          "two  spaces");

  @BeforeAll
  void makeFiles() {
    NAMES.forEach(name -> box.write("d/" + name, "hi\n"));
    box.sh(
        "mkdir links; ln -s 'p -> q' 'links/a -> b'; tar cf d.tar d/*; tar cf links.tar links/*");
  }

  @ParameterizedTest
  @CsvSource({
    "ls d, filename, ''",
    "ls -l d, filename, ''",
    "ls -lhR d, filename, ''",
    "ls -d d/*, filename, d/",
    "find d -type f, path, d/",
    "find d -name nothing -o -type f, name, ''",
    "du -b d/*, name, d/",
    "grep -rn hi d, file, d/",
    "grep -n hi d/*, file, d/",
    "tar tvf d.tar, filename, d/",
    "stat d/*, file, d/",
    "file d/*, filename, d/",
    "sha256sum d/*, filename, d/",
    "wc -l d/* | WHERE filename != total, filename, d/"
  })
  void everyNameComesBackAsItIs(String command, String field, String prefix) {
    Tools.require(command.split(" ")[0]);
    assertThat(column(command, field))
        .containsExactlyInAnyOrderElementsOf(NAMES.stream().map(name -> prefix + name).toList());
  }

  @ParameterizedTest
  @CsvSource({"ls -l links/*, filename", "stat links/*, file", "tar -tvf links.tar, filename"})
  void aLinkIsToldFromItsTarget(String command, String field) {
    assertThat(row(command))
        .containsEntry(field, "links/a -> b")
        .containsEntry("link_to", "p -> q");
  }

  @Test
  void unzipListsNamesAndSizesButNotComments() throws IOException {
    Tools.require("unzip");
    try (var zip = new ZipOutputStream(Files.newOutputStream(box.directory().resolve("a.zip")))) {
      zip.setComment("a comment");
      ZipEntry entry = new ZipEntry("a b/c  d.txt");
      entry.setComment("another");
      entry.setTimeLocal(LocalDateTime.of(2024, 3, 4, 9, 14));
      zip.putNextEntry(entry);
      zip.write(new byte[120]);
    }
    assertThat(row("unzip -l a.zip"))
        .isEqualTo(Map.of("filename", "a b/c  d.txt", "size", 120, "date", "2024-03-04T09:14:00"));
  }

  @Test
  void namesOfOneLetterAreNotTakenForUtf16() {
    box.sh("touch a b");
    assertThat(column("find a b", "path")).containsExactly("a", "b");
  }

  @Test
  void rowsOfFindAreFiles() {
    box.sh("mkdir logs; touch 'logs/old one.log' logs/keep");
    box.ok("find logs -type f | WHERE name ~ log | DELETE --yes");
    assertThat(box.sh("ls logs")).isEqualTo("keep\n");
  }

  @Test
  void timesAreRightInAnyZone() {
    box.sh("touch -d @1709543640 dated");
    assertThat(row("TZ=Asia/Tokyo stat dated")).containsEntry("modify_time_epoch", 1709543640);
    assertThat(row("export TZ=Asia/Tokyo; ls -l --time-style=long-iso dated"))
        .containsEntry("epoch", 1709543640);
  }

  @Test
  void sizesWithUnitsCompare() {
    box.write("sizes/big", new byte[4096]);
    box.write("sizes/small", new byte[900]);
    assertThat(row("ls -lh sizes | WHERE size > 1KB")).containsEntry("size", 4096);
    assertThat(row("du -h --apparent-size sizes/* | WHERE size > 1KB")).containsEntry("size", 4096);
  }

  @Test
  void outputForAnotherProgramIsUntouched() {
    assertThat(box.ok("ls -l d | cat")).isEqualTo(box.sh("ls -l d"));
    assertThat(box.ok("find d")).isEqualTo(box.sh("find d"));
  }
}

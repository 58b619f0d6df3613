package dev.bcl.parsers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Output from many systems, beside the values that jc's users know. */
class CorpusTest {
  private static final TimeZone OWN_ZONE = TimeZone.getDefault();

  private static final String HUMAN_SIZE = "\\[\\d+]\\.size: \\d{1,3} != \\d{4,}";

  /** Where a value differs on purpose, and how. docs/parsers.md gives the reasons. */
  private static final Map<String, String> DELIBERATE =
      Map.of(
          "apt_cache_show/generic--standard.out",
              "\\[1]\\.(tag: 4 items != 5|description: .*works-with::software:running\" != .*)",
          "ifconfig/ubuntu-16.04--ifconfig.out", "\\[\\d]\\.state: 1 items != [34]",
          "ls/osx-10.11.6--ls-alh.out", HUMAN_SIZE,
          "ls/osx-10.14.6--ls-alh.out", HUMAN_SIZE,
          "ls/ubuntu-18.04--ls-alh.out", HUMAN_SIZE,
          "netstat/freebsd12--netstat-AaT.out", "\\[[45]]\\.\\w+: absent != .*",
          "netstat/osx-10.14.6--netstat-Abn.out",
              "\\[137]\\.(state: .* != null|rxbytes: 0 != 1325516|txbytes: absent != 0)",
          "ping/osx-10.14.6--ping6-ip-unparsable.out",
              ".*unparsed_line: .* != \"16 bytes from ::1, strange error\"",
          "route/centos-7.7--route-6.out", ": 22 items != 21");

  @BeforeAll
  static void useTheZoneOfTheExpectedValues() {
    TimeZone.setDefault(TimeZone.getTimeZone("America/Los_Angeles"));
  }

  @AfterAll
  static void restoreTheZone() {
    TimeZone.setDefault(OWN_ZONE);
  }

  @TestFactory
  Stream<DynamicTest> everyPairGivesItsValue() throws IOException {
    Path folder = Path.of(System.getenv().getOrDefault("BCL_TEST_DATA", ""), "command-output");
    assumeTrue(Files.isDirectory(folder), "BCL_TEST_DATA does not name the public test files");
    return Files.readAllLines(folder.resolve("index.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(
            pair ->
                DynamicTest.dynamicTest(
                    pair[2],
                    () -> {
                      String parser = pair[0].replace('_', '-').replace("asciitable", "table");
                      List<String> differences =
                          Json.differences(
                              Json.read(Files.readString(folder.resolve(pair[3]))),
                              Parsers.read(parser, Files.readAllBytes(folder.resolve(pair[2]))));
                      String allowed = DELIBERATE.get(pair[2]);
                      if (allowed == null) {
                        assertThat(differences).isEmpty();
                      } else {
                        assertThat(differences)
                            .isNotEmpty()
                            .allMatch(difference -> difference.matches("(?s)" + allowed));
                      }
                    }));
  }
}

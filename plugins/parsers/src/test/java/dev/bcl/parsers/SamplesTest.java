package dev.bcl.parsers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.api.BclException;
import dev.bcl.parsers.reading.BuiltInParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Forms of output that the public pairs lack. */
class SamplesTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource("dev.bcl.parsers.Sample#all")
  void givesTheExpectedFieldsOrNamesTheLine(Sample sample) throws IOException {
    if (sample.fails()) {
      assertThatThrownBy(() -> Parsers.read(sample.parser(), sample.text()))
          .isInstanceOf(BclException.class)
          .hasMessageContaining(sample.expected());
    } else {
      assertThat(
              Json.differences(
                  Json.read(sample.expected()), Parsers.read(sample.parser(), sample.text())))
          .filteredOn(difference -> !difference.contains(": absent != "))
          .isEmpty();
    }
  }

  static Stream<Sample> readable() throws IOException {
    return Sample.all().stream().filter(sample -> !sample.fails());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("readable")
  void readsTheSameHoweverItWasSaved(Sample sample) {
    String text = sample.text();
    String windows = "\ufeff" + text.replace("\n", "\r\n");
    assertThat(
            Stream.of(
                windows.getBytes(UTF_8),
                windows.getBytes(StandardCharsets.UTF_16LE),
                text.substring(0, text.length() - 1).getBytes(UTF_8),
                ("\n" + text + "\n\n").getBytes(UTF_8)))
        .map(bytes -> Parsers.read(sample.parser(), bytes))
        .containsOnly(Parsers.read(sample.parser(), text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ps", "table"})
  void copiedFromAPageOrATerminal(String parser) {
    String text = "  PID CMD\n    1 init now\n   22 sh\n";
    assertThat(
            Stream.of(
                text.replace(' ', '\u00a0'),
                text.replace('\n', '\r'),
                text.replace("1", "\033[1;31m1\033[0m")))
        .map(copied -> Parsers.read(parser, copied))
        .containsOnly(Parsers.read(parser, text));
  }

  @Test
  void everyParserHasOne() throws IOException {
    assertThat(readable().map(Sample::parser).distinct())
        .containsExactlyInAnyOrderElementsOf(Parsers.BY_NAME.keySet());
  }

  @Test
  void everyParserIsKnownByTheNameOfItsClass() throws IOException {
    for (BuiltInParser parser : Parsers.BY_NAME.values()) {
      String source =
          Files.readString(
              Path.of("src/main/java", parser.getClass().getName().replace('.', '/') + ".java"));
      assertThat(
              Pattern.compile("@(?:Decodes|ParserOf)\\(\\s*name = \"(.*?)\"")
                  .matcher(source)
                  .results()
                  .map(name -> name.group(1)))
          .containsOnly(parser.name());
    }
  }
}

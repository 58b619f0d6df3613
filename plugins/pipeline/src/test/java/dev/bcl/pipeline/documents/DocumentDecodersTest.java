package dev.bcl.pipeline.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.api.BclException;
import dev.bcl.api.format.Source;
import dev.bcl.api.value.Value;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentDecodersTest {
  private static Value yaml(String text) throws IOException {
    return new YamlDecoder().decode(Source.of("in", text)).toValue();
  }

  private static Value toml(String text, Charset charset) throws IOException {
    return new TomlDecoder()
        .decode(Source.of("in", new ByteArrayInputStream(text.getBytes(charset))))
        .toValue();
  }

  @Test
  void identifiersKeepTheirDigits() throws IOException {
    assertThat(yaml("[007, 12345678901234567890, 1.10, no, 0x1f]").text())
        .isEqualTo("[007, 12345678901234567890, 1.10, no, 31]");
  }

  @Test
  void severalDocumentsAreAList() throws IOException {
    assertThat(yaml("a: 1\n---\n- 2\n").text()).isEqualTo("[{a: 1}, [2]]");
  }

  @Test
  void ownKeysWinOverMergedOnes() throws IOException {
    assertThat(yaml("- &x {a: 1, b: 2, c: 3}\n- {a: 0, <<: *x, c: 4}").text())
        .endsWith("{a: 0, b: 2, c: 4}]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: b: c",
        "a: 1\n b: 2",
        "a:\n\tb: 1",
        "a: [1, 2",
        "a: 'x",
        "a: 1\n- b",
        "- a\nb: 1",
        "a:\n    b: 1\n  c: 2",
        "a: \"\\q\"",
        "a: *b",
        "[a,,b]",
        "a: 1\nb",
        "a: @x",
        "a: - b",
        "a: 'x' y"
      })
  void malformedYamlIsRefusedWithItsPlace(String text) {
    assertThatThrownBy(() -> yaml(text))
        .isInstanceOf(BclException.class)
        .hasMessageFindingMatch("^in: line \\d, column \\d+: ");
  }

  @Test
  void anyTextGivesAValueOrAClearError() throws IOException {
    String[] pieces = {
      "a", " ", "  ", "\n", "\t", ": ", ":", "- ", "? ", "[", "]", "{", "}", ",", "'", "\"", "\\",
      "#", "&x ", "*x", "!!int ", "!<", "|", ">+2", "---", "...", "%", "1"
    };
    Random random = new Random(6);
    for (int i = 0; i < 20_000; i++) {
      String text =
          random
              .ints(1 + random.nextInt(12), 0, pieces.length)
              .mapToObj(piece -> pieces[piece])
              .collect(Collectors.joining());
      try {
        yaml(text);
      } catch (BclException refusal) {
        assertThat(refusal).as(text).hasMessageStartingWith("in: line ");
      }
    }
  }

  @Test
  void anAliasBombIsRefused() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 40; i++) {
      bomb.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    assertThatThrownBy(() -> yaml(bomb.toString()))
        .hasMessageContaining("aliases expand to more than");
    assertThatThrownBy(() -> yaml("&a [*a]")).hasMessageContaining("no finished anchor");
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> yaml("[".repeat(50_000))).hasMessageContaining("200");
    assertThatThrownBy(() -> toml("a = " + "[".repeat(50_000), UTF_8)).hasMessageContaining("200");
    assertThatThrownBy(() -> toml("a.".repeat(5_000) + "a = 1", UTF_8)).hasMessageContaining("200");
  }

  @Test
  void tomlKeepsItsOrderAndIsUtf8Only() throws IOException {
    assertThat(toml("z = 'é'\na = 1979-05-27\nm = 1.5", UTF_8).text())
        .isEqualTo("{z: é, a: 1979-05-27, m: 1.5}");
    assertThatThrownBy(() -> toml("a = 1\nb = 'é'", StandardCharsets.ISO_8859_1))
        .hasMessage("in: line 2, column 6: TOML must be UTF-8, and this is not");
    assertThatThrownBy(() -> toml("a = 1", StandardCharsets.UTF_16)).hasMessageContaining("UTF-16");
  }
}

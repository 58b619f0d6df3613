package dev.bcl.parsers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.api.format.Source;
import dev.bcl.api.value.Row;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ps; PID CMD; 1 init",
        "df; Filesystem 1K-blocks Mounted on; tmpfs 4 /run",
        "ls; total 4; -rw-r--r-- 1 ann ann 3 Jan  1 12:00 a",
        "du; 4 a; 4 b",
        "find; a; b",
        "env; A=1; B=2",
        "grep; 1:a; 2:b",
        "git-log; abcdef0 First; abcdef1 Second",
        "git-status; ?? a; ?? b",
        "lsof; COMMAND PID NAME; init      1 /",
        "iostat; Device tps; sda 1.0",
        "table; A  B; 1  2",
        "table; | a | b |; | 1 | 2 |"
      })
  void rowsComeBeforeTheTextEnds(String parser, String first, String repeated) throws IOException {
    byte[] start = (first + "\n" + (repeated + "\n").repeat(100_000)).getBytes(UTF_8);
    ByteArrayInputStream bytes = new ByteArrayInputStream(start);

    assertThat(Parsers.BY_NAME.get(parser).decode(Source.of("input", bytes)).next())
        .isInstanceOf(Row.class);
    assertThat(bytes.available()).isPositive();
  }
}

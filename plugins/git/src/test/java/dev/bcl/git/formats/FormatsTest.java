package dev.bcl.git.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.api.format.Source;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
  @ParameterizedTest
  @CsvSource({
    "'', a/b, a/b",
    "a/, a/b, b",
    "a/b/, a/c, ../c",
    "a/b/, x, ../../x",
    "a/, ab/c, ../ab/c",
    "a/, a, ../a"
  })
  void pathsCountFromTheWorkingDirectory(String prefix, String path, String expected) {
    assertThat(new Prefix(prefix).relativize(path)).isEqualTo(expected);
  }

  @Test
  void aFileNameIsNeverReadAsAHeader() {
    String output =
        "# branch.head main\0"
            + "2 R. N... 100644 100644 100644 a a R100 new\0# branch.head evil\0";
    assertThat(StatusFormat.summary(output, "/x").text("branch")).isEqualTo("main");
    assertThat(StatusFormat.changes(output, new Prefix("")))
        .containsExactly(
            new Change("new", State.RENAMED, State.UNCHANGED, "# branch.head evil", false, false));
  }

  @Test
  void aFieldMayBeLongerThanTheBuffer() throws IOException {
    String text = "é".repeat(100_001);
    Fields fields = new Fields(Source.of("git", "a" + text + "\0\0"));
    assertThat(fields.next()).isEqualTo("a" + text);
    assertThat(fields.next()).isEmpty();
    assertThat(fields.next()).isNull();
    assertThat(fields.next()).isNull();
  }

  @Test
  void aCommitThatIsCutOffIsAnError() {
    assertThatThrownBy(() -> CommitFormat.decode(Source.of("git", "abc\0Ann\0")).next())
        .hasMessageContaining("middle of a record");
  }
}

package dev.bcl.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class TranscriptTest {
  private static Transcript.Exchange only(String text) {
    return Transcript.parse(text).exchanges().get(0);
  }

  @Test
  void readsContinuationsAndComments() {
    var read =
        Transcript.parse("# top\r\n$ a &&\r\n> b\r\n# output\r\n\r\n# comment\r\n$ c\r\n")
            .exchanges();
    assertThat(read)
        .containsExactly(
            new Transcript.Exchange(2, "a &&\nb", List.of("# output")),
            new Transcript.Exchange(7, "c", List.of()));
  }

  @Test
  void wildcardsStayInTheirLineUnlessAlone() {
    assertThat(only("$ a\nx.…z").accepts(List.of("x.yyz"))).isTrue();
    assertThat(only("$ a\nx.…z").accepts(List.of("xayz"))).isFalse();
    assertThat(only("$ a\nx…z").accepts(List.of("x", "z"))).isFalse();
    assertThat(only("$ a\n…\nz").accepts(List.of("x", "y", "z"))).isTrue();
    assertThat(only("$ a\nx").accepts(List.of("x", "more"))).isFalse();
  }

  @Test
  void aWildcardNeverHidesAFailure() {
    assertThat(only("$ a\n…").accepts(List.of("boom", "[exit 1]"))).isFalse();
    assertThat(only("$ a\n…\n[exit 1]").accepts(List.of("boom", "[exit 1]"))).isTrue();
  }

  @Test
  void showsBothStreamsAndTheStatus() {
    assertThat(Transcript.shown(new Result(3, "/w/a", "in /h\n"), Path.of("/w"), Path.of("/h")))
        .containsExactly("$WORK/a", "in $HOME", "[exit 3]");
  }

  @Test
  void aTranscriptWithNoCommandFails() {
    assertThatThrownBy(() -> Transcript.parse("# nothing\n")).hasMessageContaining("no command");
  }

  @Test
  void lintNamesEachFault() {
    var page =
        new Help.Page(
            "A", "B", "a", "lower case.", List.of(new Help.Option("x", "No stop")), List.of());
    assertThat(Help.wordingFaults(page)).hasSize(3).allMatch(fault -> fault.startsWith("A B: "));
  }
}

package dev.bcl.terminal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TypedWordTest {
  @Test
  void aCandidateIsSpelledInTheQuotingThatWasBegun() {
    assertThat(TypedWord.spelled("a b$(c)", true, "a")).isEqualTo("a\\ b\\$\\(c\\)");
    assertThat(TypedWord.spelled("it's/", false, "'it")).isEqualTo("'it'\\''s/");
    assertThat(TypedWord.spelled("a \"$", true, "\"a")).isEqualTo("\"a \\\"\\$\"");
    assertThat(TypedWord.spelled("a\nb", true, "a")).isEqualTo("'a\nb'");
  }

  @Test
  void onlyATypedTildeMeansTheHome() {
    assertThat(TypedWord.spelled("~/a~", true, "~/")).isEqualTo("~/a~");
    assertThat(TypedWord.spelled("~/a", true, "")).isEqualTo("\\~/a");
  }
}

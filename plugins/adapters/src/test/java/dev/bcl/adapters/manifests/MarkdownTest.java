package dev.bcl.adapters.manifests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarkdownTest {
  @Test
  void leavesTheTextAndTakesTheMarksOut() {
    assertThat(
            Markdown.toText(
                "# Tool\n\nRun **`tool go`**, see [the guide](guide.html).\n\n```sh\ntool go\n  --fast\n```\n\n- one\n- two\n"))
        .isEqualTo(
            "Tool\n\nRun tool go, see the guide (guide.html).\n\n    tool go\n      --fast\n\n- one\n- two");
  }
}

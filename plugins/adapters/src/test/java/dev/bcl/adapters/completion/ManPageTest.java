package dev.bcl.adapters.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.api.assist.Candidate;
import org.junit.jupiter.api.Test;

class ManPageTest {
  @Test
  void readsEachLayoutOfAnOption() {
    String page =
        """
        OPTIONS
               -a, --all
                      Show all. Even --hidden ones.

               -\b-c\bc     count the lines

               --width=COLUMNS
                      Set the width.

               --wide Use the whole screen.

               --[no-]verify
                      Run the hooks.

               - a point in a list, with --nothing
        """;
    assertThat(ManPage.options(page))
        .containsExactly(
            Candidate.of("-a", "Show all"),
            Candidate.of("--all", "Show all"),
            Candidate.of("-c", "count the lines"),
            new Candidate("--width=", "Set the width", false),
            Candidate.of("--wide", "Use the whole screen"),
            Candidate.of("--verify", "Run the hooks"),
            Candidate.of("--no-verify", "Run the hooks"));
  }
}

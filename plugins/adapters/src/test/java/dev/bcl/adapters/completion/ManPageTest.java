package dev.bcl.adapters.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.api.assist.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ManPageTest {
  @Test
  void anyTextGivesOnlyOptions() {
    Random random = new Random(7);
    List<String> pieces =
        List.of(
            "\n", "\n   ", " ", "  ", "-", "--", "a", "é", "=", ", ", "[no-]", "\b", "\033[1m",
            ". ", "|", "\t");
    List<Candidate> found = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      found.addAll(
          ManPage.options(
              random
                  .ints(40, 0, pieces.size())
                  .mapToObj(pieces::get)
                  .collect(Collectors.joining())));
    }
    assertThat(found).isNotEmpty().allMatch(option -> option.text().matches("--?[\\w-]+=?"));
  }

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

package dev.bcl.adapters.defaults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.adapters.reading.Commands;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultArgumentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      docker --debug run --rm    | docker run img            | docker --debug run --rm img
      docker --debug run --rm    | /bin/docker -H run run a  | /bin/docker --debug -H run run --rm a
      docker --debug run --rm    | docker --debug run -i --rm a | docker --debug run -i --rm a
      docker --debug run --rm    | docker run img tool --rm  | docker --debug run --rm img tool --rm
      docker --debug run --rm    | docker exec web run       | docker exec web run
      docker run -e A=1          | docker run -e B=2 img     | docker run -e A=1 -e B=2 img
      docker compose up -d       | docker compose up web     | docker compose up -d web
      git -c a=b log --oneline   | git -C log log            | git -c a=b -C log log --oneline
      grep --color=auto          | grep --color=never x      | grep --color=auto --color=never x
      grep -n                    | grep -- -n file           | grep -n -- -n file
      rsync -a -- --dry-run      | rsync a b                 | rsync -a --dry-run a b
          git push -- origin         | git push                  | git push origin
      """)
  void addsWhatIsMissingAroundTheSubcommand(String defaults, String typed, String expected) {
    List<String> words = Commands.split(defaults);
    assertThat(
            DefaultArguments.written(words.get(0), Commands.arguments(words))
                .applyTo(Commands.split(typed)))
        .isEqualTo(Commands.split(expected));
  }
}

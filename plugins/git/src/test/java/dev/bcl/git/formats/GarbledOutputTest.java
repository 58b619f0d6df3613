package dev.bcl.git.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.api.BclException;
import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Source;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.Values;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Whatever a broken or wrapped git prints gives rows or an error for the user. */
class GarbledOutputTest {
  private static final List<String> PIECES =
      List.of(
          "\0",
          "\0",
          "\n",
          "\t",
          " ",
          " ",
          "-",
          "1",
          "+2 -3",
          "1 ",
          "2 ",
          "u ",
          "? ",
          "# ",
          "# branch.ab ",
          "R100",
          "1\t-\t",
          "M",
          ".M N... 1 1 1 a a ",
          "ahead ",
          "\trefs/tags/",
          "../",
          "é",
          "a".repeat(40),
          "9".repeat(30),
          "2020-01-01T00:00:00Z");

  @Test
  void noFormatFailsInAnyOtherWay() throws IOException {
    Prefix prefix = new Prefix("a/b/");
    NativeCommand query = NativeCommand.of("git");
    List<Decoder> formats =
        List.of(
            CommitFormat::decode,
            DiffFormat.lineCounts(query, prefix).decoder().orElseThrow(),
            DiffFormat.states(query, prefix).decoder().orElseThrow(),
            source -> RefFormat.remoteTags("origin", source),
            source -> Values.of(StatusFormat.summary(text(source), "/")),
            source ->
                Values.from(
                    StatusFormat.changes(text(source), prefix).stream().map(Change::row).toList()));
    Random random = new Random(1);
    for (Decoder format : formats) {
      int rows = 0;
      List<String> errors = new ArrayList<>();
      for (int i = 0; i < 3000; i++) {
        String output =
            random
                .ints(random.nextInt(40), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
        try {
          rows += format.decode(Source.of("git", output)).toList().size();
        } catch (BclException refused) {
          errors.add(refused.getMessage());
        }
      }
      assertThat(rows).isPositive();
      assertThat(errors).isNotEmpty().allMatch(message -> message.contains("git"));
    }
  }

  private static String text(Source source) throws IOException {
    return new String(source.bytes().readAllBytes(), StandardCharsets.UTF_8);
  }
}

package dev.bcl.console.flow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CaptureTest {
  @Property(seed = "3", tries = 300)
  void wholeLinesOfTheStartAndTheEndAreKeptHoweverTheyArrive(
      @ForAll @IntRange(min = 1, max = 400) int lines,
      @ForAll @IntRange(min = 1, max = 300) int chunk) {
    String text =
        IntStream.rangeClosed(1, lines).mapToObj(line -> line + "\n").collect(Collectors.joining());
    Capture capture = new Capture(200);
    for (int at = 0; at < text.length(); at += chunk) {
      capture.write(text.getBytes(UTF_8), at, Math.min(chunk, text.length() - at));
    }
    assertThat(capture.isTruncated()).isEqualTo(text.length() > 200);
    String[] kept = capture.text().split("\\[…]\n");
    assertThat(kept).hasSize(capture.isTruncated() ? 2 : 1);
    assertThat(text).startsWith(kept[0]);
    assertThat("\n" + text).endsWith("\n" + kept[kept.length - 1]);
  }
}

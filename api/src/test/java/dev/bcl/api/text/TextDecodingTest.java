package dev.bcl.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDecodingTest {
  private static final String TEXT = "name é€\n".repeat(20_000);

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void textReadsTheSameHoweverItWasSavedAndHoweverItArrives(String encoding, boolean marked)
      throws IOException {
    InputStream trickle =
        new ByteArrayInputStream(((marked ? "\uFEFF" : "") + TEXT).getBytes(encoding)) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(length, 7));
          }
        };
    List<String> warnings = new ArrayList<>();
    assertThat(TextDecoding.readAll("text", TextDecoding.toUtf8(trickle, warnings::add)))
        .isEqualTo(TEXT);
    assertThat(warnings).hasSize(encoding.startsWith("UTF") ? 0 : 1);
  }
}

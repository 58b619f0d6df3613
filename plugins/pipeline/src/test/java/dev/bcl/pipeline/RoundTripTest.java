package dev.bcl.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.api.BclException;
import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Encoder;
import dev.bcl.api.format.Source;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.pipeline.documents.YamlDecoder;
import dev.bcl.pipeline.json.JsonDecoder;
import dev.bcl.pipeline.json.JsonEncoder;
import dev.bcl.pipeline.json.JsonLinesDecoder;
import dev.bcl.pipeline.sheets.CsvDecoder;
import dev.bcl.pipeline.sheets.CsvEncoder;
import dev.bcl.pipeline.sheets.TsvDecoder;
import dev.bcl.pipeline.sheets.TsvEncoder;
import dev.bcl.pipeline.text.XmlDecoder;
import dev.bcl.pipeline.text.YamlEncoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What TO writes, FROM reads back, and what FROM cannot read it refuses in plain words. */
class RoundTripTest {
  private static Arbitrary<String> texts() {
    return Arbitraries.of(
            "a", "no", "1", "0", ".", "e", " ", "\n", "\r", "\t", ",", ";", "\"", "'", ":", "#",
            "-", "[", "]", "{", "}", "<", ">", "/", "&", "*", "|", "\\", "é", "😀", "\033",
            "\u0085", "null", "~")
        .list()
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces));
  }

  @Provide
  Arbitrary<Value> values() {
    return Arbitraries.recursive(
        () ->
            Arbitraries.<Object>oneOf(
                    texts(),
                    Arbitraries.longs(),
                    Arbitraries.of(true, false, Value.NULL, new BigDecimal("1.50")))
                .map(Value::of),
        inner ->
            Arbitraries.oneOf(
                inner,
                inner.list().ofMaxSize(3).map(Value::of),
                Arbitraries.maps(texts(), inner).ofMaxSize(3).map(Value::of)),
        3);
  }

  @Provide
  Arbitrary<List<String>> cells() {
    return texts().map(text -> "x" + text).list().ofSize(6);
  }

  @Provide
  Arbitrary<String> anyText() {
    return texts().list().ofMaxSize(6).map(pieces -> String.join("", pieces));
  }

  private static String written(Encoder encoder, Value value) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    encoder.encode(Values.of(value), out, null);
    return out.toString(UTF_8);
  }

  @Property(seed = "1", tries = 1500)
  void jsonAndYaml(@ForAll("values") Value value) throws IOException {
    assertThat(
            new JsonDecoder()
                .decode(Source.of("text", written(new JsonEncoder(), value)))
                .toValue())
        .isEqualTo(value);
    assertThat(
            new YamlDecoder()
                .decode(Source.of("text", written(new YamlEncoder(), value)))
                .toValue())
        .isEqualTo(value);
  }

  @Property(seed = "2", tries = 1500)
  void csvAndTsv(@ForAll("cells") List<String> cells) throws IOException {
    Value rows =
        Value.of(
            IntStream.range(0, 3)
                .mapToObj(
                    i ->
                        Row.builder()
                            .put("a", cells.get(2 * i))
                            .put("b", cells.get(2 * i + 1))
                            .build())
                .toList());
    assertThat(
            new CsvDecoder().decode(Source.of("text", written(new CsvEncoder(), rows))).toValue())
        .isEqualTo(rows);
    assertThat(
            new TsvDecoder().decode(Source.of("text", written(new TsvEncoder(), rows))).toValue())
        .isEqualTo(rows);
  }

  @Property(seed = "3", tries = 3000)
  void anyTextGivesValuesOrAnErrorThatNamesItsSource(@ForAll("anyText") String text)
      throws IOException {
    for (Decoder decoder :
        List.of(
            new JsonDecoder(),
            new JsonLinesDecoder(),
            new CsvDecoder(),
            new TsvDecoder(),
            new XmlDecoder())) {
      try {
        assertThat(decoder.decode(Source.of("sample", text)).toList()).doesNotContainNull();
      } catch (BclException refused) {
        assertThat(refused).hasMessageStartingWith("sample");
      }
    }
  }
}

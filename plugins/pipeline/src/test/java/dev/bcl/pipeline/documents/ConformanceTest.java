package dev.bcl.pipeline.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.bcl.api.BclException;
import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Source;
import dev.bcl.api.value.Literals;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The public TOML and YAML test suites. */
class ConformanceTest {
  private static final Set<String> VALID_SINCE_TOML_1_1 =
      Set.of(
          "datetime/no-secs",
          "local-datetime/no-secs",
          "local-time/no-secs",
          "inline-table/trailing-comma",
          "inline-table/linebreak-01",
          "inline-table/linebreak-02",
          "inline-table/linebreak-03",
          "inline-table/linebreak-04",
          "string/basic-byte-escapes");

  @Test
  void validTomlGivesTheExpectedValues() throws IOException {
    for (Path file : files("toml/valid", ".toml")) {
      Value expected = untagged(json(Path.of(file.toString().replaceAll("toml$", "json"))));
      assertThat(comparable(read(new TomlDecoder(), file)))
          .as("%s", file)
          .isEqualTo(comparable(expected));
    }
  }

  @Test
  void invalidTomlIsRefusedWithItsPlace() throws IOException {
    for (Path file : files("toml/invalid", ".toml")) {
      if (VALID_SINCE_TOML_1_1.stream().noneMatch(name -> file.endsWith(name + ".toml"))) {
        assertThatThrownBy(() -> read(new TomlDecoder(), file), "%s", file)
            .isInstanceOf(BclException.class)
            .hasMessageFindingMatch("line \\d+, column \\d+");
      }
    }
  }

  @Test
  void yamlGivesTheExpectedValues() throws IOException {
    for (Path file : files("yaml", "in.yaml")) {
      assertThat(comparable(read(new YamlDecoder(), file)))
          .as("%s", file)
          .isEqualTo(comparable(json(file.resolveSibling("in.json"))));
    }
  }

  private static List<Path> files(String set, String ending) throws IOException {
    String data = System.getenv("BCL_TEST_DATA");
    assumeTrue(
        data != null && Files.isDirectory(Path.of(data, set)),
        "BCL_TEST_DATA does not name the public test files");
    try (Stream<Path> all = Files.walk(Path.of(data, set))) {
      List<Path> found = all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
      assertThat(found).isNotEmpty();
      return found;
    }
  }

  private static Value read(Decoder decoder, Path file) throws IOException {
    return decoder
        .decode(Source.of(file.toString(), new ByteArrayInputStream(Files.readAllBytes(file))))
        .toValue();
  }

  private static Value json(Path file) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(file.toFile())) {
      parser.nextToken();
      return json(parser);
    }
  }

  private static Value json(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Row.Builder row = Row.builder();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        row.put(name, json(parser));
      }
      return row.build();
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Value> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(json(parser));
      }
      return new Value.Items(items);
    }
    return switch (parser.currentToken()) {
      case VALUE_STRING -> Value.of(parser.getText());
      case VALUE_NULL -> Value.NULL;
      case VALUE_TRUE, VALUE_FALSE -> Value.of(parser.getBooleanValue());
      default -> Value.of(parser.getDecimalValue());
    };
  }

  private static Value untagged(Value value) {
    if (!(value instanceof Row row && row.get("type") instanceof Value.Text type)) {
      return withChildren(value, ConformanceTest::untagged);
    }
    String text = row.text("value");
    return switch (type.text()) {
      case "string" -> Value.of(text);
      case "bool" -> Value.of(Boolean.valueOf(text));
      case "integer" -> Value.of(Long.valueOf(text));
      case "float" ->
          Value.of(Double.valueOf(text.replace("inf", "Infinity").replace("nan", "NaN")));
      default -> Literals.time(text).orElseThrow();
    };
  }

  private static Value comparable(Value value) {
    return value instanceof Value.Numeric number && number.isFinite()
        ? Value.of(number.decimal().stripTrailingZeros())
        : withChildren(value, ConformanceTest::comparable);
  }

  private static Value withChildren(Value value, UnaryOperator<Value> change) {
    if (value instanceof Row row) {
      Row.Builder changed = Row.builder();
      row.names().forEach(name -> changed.put(name, change.apply(row.get(name))));
      return changed.build();
    }
    return value instanceof Value.Items list
        ? new Value.Items(list.items().stream().map(change).toList())
        : value;
  }
}

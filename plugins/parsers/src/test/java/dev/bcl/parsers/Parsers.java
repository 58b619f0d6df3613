package dev.bcl.parsers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.format.Source;
import dev.bcl.api.value.Value;
import dev.bcl.parsers.reading.BuiltInParser;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Every built-in parser, found by its file so that no test can miss a new one. */
final class Parsers {
  static final Map<String, BuiltInParser> BY_NAME = load();

  private Parsers() {}

  /** What {@code FROM name} makes of the text. */
  static Value read(String name, String text) {
    return read(name, text.getBytes(UTF_8));
  }

  static Value read(String name, byte[] bytes) {
    try {
      return BY_NAME
          .get(name)
          .decode(Source.of("input", new ByteArrayInputStream(bytes)))
          .toValue();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, BuiltInParser> load() {
    Path sources = Path.of("src/main/java");
    Map<String, BuiltInParser> parsers = new TreeMap<>();
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(path -> path.toString().endsWith("Parser.java")).toList()) {
        String name =
            sources
                .relativize(file)
                .toString()
                .replace(".java", "")
                .replace(File.separatorChar, '.');
        Class<?> type = Class.forName(name);
        if (!java.lang.reflect.Modifier.isAbstract(type.getModifiers())) {
          BuiltInParser parser = (BuiltInParser) type.getConstructor().newInstance();
          parsers.put(parser.name(), parser);
        }
      }
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return parsers;
  }
}

package dev.bcl.help;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.bcl.api.assist.HelpSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** The pages on the language itself. Each file has a summary, a line of tags, and then its text. */
final class LanguageTopics {
  private LanguageTopics() {}

  static List<HelpSource.Page> pages() {
    return Stream.of("shell", "routing", "selectors", "settings", "keys")
        .map(LanguageTopics::page)
        .toList();
  }

  private static HelpSource.Page page(String topic) {
    try (InputStream in =
        requireNonNull(LanguageTopics.class.getResourceAsStream(topic + ".txt"))) {
      String[] parts = new String(in.readAllBytes(), UTF_8).split("\n", 3);
      return new HelpSource.Page(topic, parts[0], List.of(parts[1].split(" ")), parts[2]);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
